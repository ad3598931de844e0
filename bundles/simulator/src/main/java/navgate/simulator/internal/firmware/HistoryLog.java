package navgate.simulator.internal.firmware;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import navgate.geodesy.GpsTime;
import navgate.simulator.Route;

/** An Axiom unit's history, and the rules by which it grows. Both are in flash memory. */
final class HistoryLog {
  static final int DEFAULT_SECONDS = 10;

  /** Then the oldest record makes room. */
  private static final int CAPACITY = 1000;

  private final Deque<Map<String, Object>> records = new ArrayDeque<>();
  int mobileId = 1;
  private int seconds = DEFAULT_SECONDS;
  private int metres;
  private int speedLimit;
  private Instant lastLogged = Instant.EPOCH;
  private Instant lastOffered = Instant.EPOCH;
  private double driven;
  private boolean speeding;

  /** A rule of 0 is off. */
  void setRules(Request request) {
    seconds = request.integer("interval");
    metres = request.integer("distance");
    speedLimit = request.integer("speedLimit");
  }

  void offer(Solution solution) {
    Instant time = solution.time();
    double speed = solution.point().speed();
    driven += speed * Duration.between(lastOffered, time).toMillis() / 1000;
    lastOffered = time;
    boolean wasSpeeding = speeding;
    speeding = speedLimit > 0 && speed > speedLimit;
    if ((seconds > 0 && !time.isBefore(lastLogged.plusSeconds(seconds)))
        || (metres > 0 && driven >= metres)
        || speeding != wasSpeeding) {
      lastLogged = time;
      driven = 0;
      records.add(recordOf(solution));
      if (records.size() > CAPACITY) {
        records.remove();
      }
    }
  }

  List<Map<String, Object>> records() {
    return List.copyOf(records);
  }

  void clear() {
    records.clear();
  }

  private static Map<String, Object> recordOf(Solution solution) {
    Route.Point point = solution.point();
    long quarterSeconds = solution.gpsMillisOfWeek() / 250;
    return Map.of(
        "time",
        Map.of(
            "week", solution.gpsWeek() % GpsTime.WEEKS_PER_ERA, "timeOfWeek", quarterSeconds / 4.0),
        "latitude",
        point.place().lat(),
        "longitude",
        point.place().lon(),
        "prns",
        solution.usedPrns(),
        "speed",
        point.speed(),
        "status",
        Map.of("valid", true, "stopped", point.speed() == 0));
  }
}
