package navgate.gpsd.internal;

import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import navgate.api.report.Constellation;
import navgate.api.report.Dop;
import navgate.api.report.FixMode;
import navgate.api.report.Link;
import navgate.api.report.Measure;
import navgate.api.report.Measures;
import navgate.api.report.Position;
import navgate.api.report.Quality;
import navgate.api.report.ReceiverState;
import navgate.api.report.Satellite;
import navgate.api.report.Sky;
import navgate.api.report.UtcTime;

/** Reports that the tests share. */
final class Samples {
  static final Instant NOW = Instant.parse("2026-01-02T03:04:05Z");
  static final String VERSION =
      json(
          "{'class':'VERSION','release':'1.0.0','rev':'navgate-1.0.0','proto_major':3,'proto_minor':14}");
  static final Position FIX =
      Position.builder(
              "sirf",
              FixMode.THREE_D,
              new Measures()
                  .set(Measure.LAT, 47.5)
                  .set(Measure.LON, -8.25)
                  .set(Measure.ALT_HAE, 500)
                  .set(Measure.ALT_MSL, 452)
                  .set(Measure.SPEED, 11.1))
          .time(UtcTime.of(NOW), false)
          .quality(Quality.DGPS)
          .build();
  static final Sky SKY =
      new Sky(
          Optional.empty(),
          Map.of(Dop.HDOP, 1.2),
          List.of(
              Satellite.of(7, Constellation.GPS, 48, 79, 42, true),
              Satellite.of(11, Constellation.GALILEO, Double.NaN, Double.NaN, 30, false)));

  private Samples() {}

  static Conversations conversations() {
    return new Conversations("1.0.0", InstantSource.fixed(NOW));
  }

  static ReceiverState state(Link link, String port) {
    return new ReceiverState(
        link, port, Map.of("protocol", "sirf", "baud", 4800, "framing", "8N1"));
  }

  static String json(String singleQuoted) {
    return singleQuoted.replace('\'', '"');
  }
}
