package navgate.stream;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import navgate.api.protocol.FixPart;
import navgate.api.protocol.Observations;
import navgate.api.protocol.Stamp;
import navgate.api.report.Dop;
import navgate.api.report.Event;
import navgate.api.report.Hardware;
import navgate.api.report.Position;
import navgate.api.report.Report;
import navgate.api.report.Satellite;
import navgate.api.report.Sky;
import navgate.api.report.UtcTime;

/** Turns what the decoders of one stream observe into reports. */
final class Reporter {
  private final Consumer<Report> reports;
  private final Optional<String> configuredDialect;
  private final Timekeeper timekeeper;
  private final EventDetector events;
  private final StatedTime skyTime = new StatedTime();
  private Optional<String> recognisedDialect = Optional.empty();
  private Hardware hardware = Hardware.UNKNOWN;
  final EpochAssembler epochs;
  boolean sleeping;
  long announcements;

  Reporter(DatePolicy dates, Optional<String> configuredDialect, Consumer<Report> reports) {
    this.reports = reports;
    this.configuredDialect = configuredDialect;
    timekeeper = new Timekeeper(dates);
    events = new EventDetector(reports);
    epochs = new EpochAssembler(timekeeper, this::position);
  }

  private void position(Position position) {
    reports.accept(position);
    events.position(position);
  }

  Optional<String> dialect() {
    return configuredDialect.isPresent() ? configuredDialect : recognisedDialect;
  }

  private Optional<UtcTime> utc(StatedTime stated) {
    return Optional.ofNullable(timekeeper.settle(stated)).map(Timekeeper.Settled::time);
  }

  Observations observationsOf(String protocol) {
    return new Observations() {
      @Override
      public void fix(FixPart part) {
        epochs.add(protocol, part);
      }

      @Override
      public void sky(Stamp stamp, Map<Dop, Double> dops, List<Satellite> satellites) {
        StatedTime time = stamp.isStated() ? skyTime.clear().add(stamp, true) : epochs.time();
        reports.accept(new Sky(utc(time), dops, satellites));
      }

      @Override
      public void hardware(Hardware facts) {
        announcements += facts.get(Hardware.FIRMWARE).isPresent() ? 1 : 0;
        hardware = hardware.updatedBy(facts);
        reports.accept(hardware);
        facts.get(Hardware.ANTENNA).ifPresent(events::antenna);
      }

      @Override
      public void event(String name, Map<String, Object> details) {
        reports.accept(new Event(name, utc(epochs.time()), details));
      }

      @Override
      public Optional<String> dialect() {
        return Reporter.this.dialect();
      }

      @Override
      public void datum(String name) {
        epochs.assumeDatum(name);
      }

      @Override
      public void sleeping(boolean asleep) {
        sleeping = asleep;
      }

      @Override
      public void recognise(String dialect) {
        if (!dialect.equals(recognisedDialect.orElse(null))) {
          recognisedDialect = Optional.of(dialect);
        }
      }
    };
  }
}
