package navgate.kura.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import navgate.api.report.Constellation;
import navgate.api.report.FixMode;
import navgate.api.report.Measure;
import navgate.api.report.Measures;
import navgate.api.report.Position;
import navgate.api.report.Satellite;
import navgate.api.report.Sky;
import navgate.api.report.UtcTime;
import org.eclipse.kura.position.GNSSType;
import org.junit.jupiter.api.Test;
import org.osgi.service.event.Event;
import org.osgi.service.event.EventAdmin;

class NavgatePositionServiceTest {
  private final List<String> topics = new ArrayList<>();
  private final NavgatePositionService service =
      new NavgatePositionService(
          new EventAdmin() {
            @Override
            public void postEvent(Event event) {
              topics.add(event.getTopic());
            }

            @Override
            public void sendEvent(Event event) {
              throw new AssertionError("Kura posts these asynchronously");
            }
          });

  private static Position at(FixMode mode, double lat, double hdop) {
    Measures measures =
        new Measures()
            .set(Measure.LAT, lat)
            .set(Measure.LON, -90)
            .set(Measure.HDOP, hdop)
            .set(Measure.SPEED, 10)
            .set(Measure.ALT_MSL, 400);
    return Position.builder("sirf", mode, measures)
        .time(UtcTime.of(Instant.parse("2026-01-02T03:04:05Z")), false)
        .build();
  }

  @Test
  void givesKurasUnitsWithAFixAndZerosWithout() {
    List<String> sentences = new ArrayList<>();
    service.registerListener("test", sentences::add);
    service.accept(
        "gps",
        new Sky(
            Optional.empty(),
            Map.of(),
            List.of(Satellite.of(70, Constellation.GLONASS, 1, 2, 3, true))));
    service.accept("gps", at(FixMode.THREE_D, 45, 1));
    assertThat(service.getPosition().getLatitude().getValue()).isEqualTo(Math.PI / 4);
    assertThat(service.getPosition().getLongitude().getValue())
        .isCloseTo(-Math.PI / 2, within(1e-12));
    assertThat(service.getNmeaPosition().getSpeed()).isEqualTo(10);
    assertThat(service.getNmeaPosition().getLongitudeHemisphere()).isEqualTo('W');
    assertThat(List.of(service.getNmeaTime(), service.getNmeaDate()))
        .containsExactly("030405.000", "020126");
    assertThat(service.getDateTime()).isEqualTo("2026-01-02T03:04:05");
    assertThat(service.getGnssTypes()).containsExactly(GNSSType.GLONASS);
    assertThat(sentences).hasSize(3).first().isEqualTo(service.getLastSentence());

    service.accept("gps", at(FixMode.NO_FIX, 45, 1));
    assertThat(service.getPosition().getAltitude().getValue()).isZero();
    assertThat(service.getNmeaPosition().getValidFix()).isEqualTo('V');
    assertThat(topics)
        .containsExactly("org/eclipse/kura/position/locked", "org/eclipse/kura/position/lost");
  }

  @Test
  void followsTheBestFixWithoutHoppingOrElseTheConfiguredReceiver() {
    service.accept("a", at(FixMode.TWO_D, 1, 1));
    service.accept("b", at(FixMode.THREE_D, 2, 2));
    service.accept("a", at(FixMode.THREE_D, 1, 1.9));
    assertThat(service.getNmeaPosition().getLatitude()).isEqualTo(2);
    service.accept("b", at(FixMode.NO_FIX, 2, 2));
    assertThat(service.getNmeaPosition().getLatitude()).isEqualTo(1);
    assertThat(topics).hasSize(1);
    service.follow("b");
    assertThat(service.isLocked()).isFalse();
  }

  @Test
  void readsTheListOfReceivers() {
    assertThat(Translation.receivers("roof=/dev/ttyS0;baud=4800  /dev/ttyUSB0", List.of()))
        .isEqualTo(
            Map.of(
                "roof",
                Map.of("port", "/dev/ttyS0", "baud", "4800"),
                "ttyUSB0",
                Map.of("port", "/dev/ttyUSB0")));
    assertThatThrownBy(() -> Translation.receivers("a=/dev/x;speed=1", List.of()))
        .hasMessageContaining("speed=1 is not KEY=VALUE");
  }
}
