package navgate.mqtt.internal.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.Map;
import navgate.api.report.FixMode;
import navgate.api.report.Measure;
import navgate.api.report.Measures;
import navgate.api.report.Position;
import navgate.api.report.UtcTime;
import org.junit.jupiter.api.Test;

class OwnTracksTest {
  private static final String TOPIC = "/owntracks/truck7/gps";
  private static final Instant NOW = Instant.ofEpochSecond(1_800_000_000);

  private final RecordingUplink uplink = new RecordingUplink("acme/fleet/truck7");
  private final OwnTracks ownTracks = new OwnTracks();
  private final Runnable detach = ownTracks.attach(uplink);

  private static Measures at(double lat, double lon) {
    return new Measures().set(Measure.LAT, lat).set(Measure.LON, lon);
  }

  private static Position.Builder fix(Measures measures) {
    return Position.builder("sirf", FixMode.THREE_D, measures);
  }

  @Test
  void unitsAreConvertedAndRounded() {
    uplink.connect();
    Measures measures =
        at(47.1234567894, -8.5)
            .set(Measure.ALT_HAE, 460)
            .set(Measure.ALT_MSL, 411.5)
            .set(Measure.SPEED, 13.8)
            .set(Measure.TRACK, 359.6)
            .set(Measure.EPH, 0.2)
            .set(Measure.EPV, 7.4);
    UtcTime time = UtcTime.of(Instant.parse("2026-01-01T00:00:01.900Z"));
    ownTracks.positionReported("gps", fix(measures).time(time, false).build(), NOW);
    assertThat(uplink.published)
        .isEqualTo(
            Map.of(
                TOPIC,
                """
                {"_type":"location","lat":47.123456789,"lon":-8.5,"tst":1767225601,\
                "acc":1,"alt":412,"vac":7,"vel":50,"cog":0,"tid":"k7"}\
                """));
  }

  @Test
  void theLastUsableFixIsSentOnConnectWithTheTimeOfItsArrivalIfItHasNoDate() {
    ownTracks.positionReported("gps", fix(at(1, 2)).build(), NOW);
    ownTracks.positionReported("gps", fix(at(50, 0.0001)).build(), NOW);
    ownTracks.positionReported("gps", fix(at(3, 4)).datum("local").build(), NOW);
    ownTracks.positionReported(
        "gps", Position.builder("sirf", FixMode.NO_FIX, new Measures()).build(), NOW);
    assertThat(uplink.published).isEmpty();
    uplink.connect();
    assertThat(uplink.published)
        .containsEntry(
            TOPIC,
            """
            {"_type":"location","lat":50,"lon":0.0001,"tst":1800000000,"tid":"k7"}\
            """);
  }

  @Test
  void aDetachedUplinkGetsNothing() {
    detach.run();
    uplink.connect();
    ownTracks.positionReported("gps", fix(at(1, 2)).build(), NOW);
    assertThat(uplink.published).isEmpty();
  }
}
