package navgate.kura.internal;

import java.time.Instant;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import navgate.api.report.Hardware;
import navgate.api.report.Measure;
import navgate.api.report.Position;
import navgate.api.report.ReceiverState;
import navgate.api.report.Report;
import navgate.api.report.UtcTime;
import org.eclipse.kura.message.KuraPayload;
import org.eclipse.kura.message.KuraPosition;
import org.jspecify.annotations.Nullable;

/** One receiver's latest position, antenna and state, as a Kura payload. */
final class Bulletin {
  /** KuraPosition's status for a valid fix. */
  private static final int VALID = 4;

  private final Map<String, Object> metrics = new TreeMap<>();
  private Optional<Position> position = Optional.empty();
  private List<@Nullable Object> sentGist = List.of();
  private long dueAt = Long.MIN_VALUE;

  Bulletin(String receiver) {
    metrics.put("receiver", receiver);
  }

  /** Takes a report, and says whether to publish now. */
  boolean isDueAfter(Report report, long now, long intervalMillis) {
    if (report instanceof Position latest) {
      position = Optional.of(latest);
      metrics.put("mode", latest.mode().number());
    } else if (report instanceof Hardware hardware) {
      hardware
          .get(Hardware.ANTENNA)
          .ifPresent(antenna -> metrics.put("antenna", antenna.toString()));
      hardware.get(Hardware.AGC).ifPresent(agc -> metrics.put("agc", agc));
    } else if (report instanceof ReceiverState state) {
      metrics.put("link", state.link().toString());
      for (String detail : List.of("protocol", "dialect", "baud", "reason")) {
        metrics.compute(detail, (name, old) -> state.details().get(name));
      }
    } else {
      return false;
    }
    List<@Nullable Object> gist =
        Arrays.asList(metrics.get("mode"), metrics.get("antenna"), metrics.get("link"));
    boolean due = !gist.equals(sentGist) || (report instanceof Position && now >= dueAt);
    if (due) {
      sentGist = gist;
      dueAt = now + intervalMillis;
    }
    return due;
  }

  KuraPayload payload() {
    KuraPayload payload = new KuraPayload();
    Optional<Position> fix = position.filter(Position::hasFix);
    Date time =
        Date.from(fix.flatMap(Position::time).flatMap(UtcTime::instant).orElseGet(Instant::now));
    payload.setTimestamp(time);
    fix.ifPresent(valid -> payload.setPosition(kuraPosition(valid, time)));
    metrics.forEach(payload::addMetric);
    return payload;
  }

  private static KuraPosition kuraPosition(Position fix, Date time) {
    KuraPosition kura = new KuraPosition();
    Map.<Measure, DoubleConsumer>of(
            Measure.LAT,
            kura::setLatitude,
            Measure.LON,
            kura::setLongitude,
            Measure.ALT_MSL,
            kura::setAltitude,
            Measure.HDOP,
            kura::setPrecision,
            Measure.TRACK,
            kura::setHeading,
            Measure.SPEED,
            kura::setSpeed,
            Measure.SATS_USED,
            count -> kura.setSatellites((int) count))
        .forEach((measure, setter) -> fix.get(measure).ifPresent(setter));
    kura.setStatus(VALID);
    kura.setTimestamp(time);
    return kura;
  }
}
