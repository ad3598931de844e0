package navgate.stream;

import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import navgate.api.protocol.FixPart;
import navgate.api.protocol.Observations;
import navgate.api.report.Measure;
import navgate.api.report.Position;
import navgate.api.report.Report;

/** Plays messages into an epoch assembler as a decoder would, and keeps what comes out. */
final class Script {
  final List<Report> reports = new ArrayList<>();
  final Reporter reporter;
  final Observations observations;

  Script(DatePolicy dates) {
    reporter = new Reporter(dates, Optional.empty(), reports::add);
    observations = reporter.observationsOf("test");
  }

  Script() {
    this(DatePolicy.asStated(InstantSource.fixed(Instant.parse("2026-12-20T00:00:00Z"))));
  }

  /** A message with a fix and no time. */
  static FixPart fix(String message) {
    return new FixPart(message, 1)
        .begin(FixPart.Validity.VALID)
        .set(Measure.LAT, 47)
        .set(Measure.LON, 8.5);
  }

  static FixPart at(int millisOfDay, FixPart part) {
    part.stamp().utcTime(millisOfDay / 3_600_000, millisOfDay / 60_000 % 60, millisOfDay % 60_000);
    return part;
  }

  static FixPart noFix(String message) {
    return fix(message).begin(FixPart.Validity.INVALID);
  }

  static FixPart detail(String message, Measure measure, double value) {
    return new FixPart(message, 0).begin(FixPart.Validity.UNSTATED).set(measure, value);
  }

  /** Each message arrives alone, as on a serial line. */
  Script live(FixPart... parts) {
    for (FixPart part : parts) {
      observations.fix(part);
      reporter.epochs.caughtUp();
    }
    return this;
  }

  Script quiet() {
    reporter.epochs.quiet();
    return this;
  }

  List<Position> finish() {
    reporter.epochs.finish();
    return positions();
  }

  List<Position> positions() {
    return reports.stream().filter(Position.class::isInstance).map(Position.class::cast).toList();
  }

  Position last() {
    return positions().get(positions().size() - 1);
  }
}
