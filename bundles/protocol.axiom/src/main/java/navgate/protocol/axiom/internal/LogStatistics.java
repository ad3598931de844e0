package navgate.protocol.axiom.internal;

import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import navgate.api.command.CommandException;
import navgate.api.command.Conversation;
import navgate.api.report.UtcTime;
import navgate.geodesy.GpsTime;

/** What a logger says that it holds. */
record LogStatistics(int records, UtcTime start, UtcTime end) {
  static LogStatistics poll(Conversation unit) throws CommandException {
    Map<String, Object> fields =
        unit.exchange(
                Talk.request("pollLogStatistics"),
                answer -> answer.name().equals("logStatistics"),
                Talk.ANSWER_TIME,
                Talk.ATTEMPTS)
            .fields();
    Talk.acknowledge(unit);
    Instant now = unit.now();
    return new LogStatistics(
        Talk.number(fields, "records").intValue(),
        time(fields, "start", now),
        time(fields, "end", now));
  }

  /** An empty log has no times. */
  Map<String, Object> toPlain() {
    Map<String, Object> plain = new LinkedHashMap<>();
    plain.put("records", records);
    if (records > 0) {
      plain.put("start", start.toString());
      plain.put("end", end.toString());
    }
    return plain;
  }

  private static UtcTime time(Map<String, Object> fields, String name, Instant now) {
    Map<?, ?> packed = (Map<?, ?>) Objects.requireNonNull(fields.get(name), name);
    long millisOfWeek = Math.round(1000 * Talk.number(packed, "timeOfWeek").doubleValue());
    // A host clock that is a little slow must not put the newest record 1024 weeks back.
    long limit = GpsTime.fromUtc(now) + GpsTime.MILLIS_PER_DAY;
    GpsTime.Utc utc =
        GpsTime.toUtc(
            GpsTime.latestUpTo(Talk.number(packed, "week").intValue(), millisOfWeek, limit), 0);
    return UtcTime.of(utc.epochDay(), utc.millisOfDay());
  }
}
