package navgate.simulator.internal.firmware;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import navgate.api.report.Antenna;
import navgate.geodesy.Ecef;
import navgate.geodesy.GpsTime;
import navgate.simulator.Route;
import navgate.simulator.internal.world.Channel;
import navgate.simulator.internal.world.Dilution;
import navgate.simulator.internal.world.Horizon;
import navgate.simulator.internal.world.Orbits;

/**
 * All that a receiver knows at one epoch, whichever protocol it speaks.
 *
 * @param number how many epochs it has sent before
 */
public record Solution(
    long number,
    Instant time,
    Route.Point point,
    List<Channel> sky,
    Dilution dop,
    Antenna antenna) {
  private static final int FAULT_LOSS_DB = 12;
  private static final int NORMAL_AGC = 30;
  private static final int MAX_AGC = 63;
  private static final double RANGE_ERROR_METRES = 4;

  public static Solution of(long number, Instant time, Route route, Antenna antenna) {
    Route.Point point = route.at(time);
    List<Channel> sky = Orbits.inView(point.place(), time, antenna.isFault() ? FAULT_LOSS_DB : 0);
    Dilution dop = Dilution.of(sky.stream().filter(Channel::used).toList());
    return new Solution(number, time, point, sky, dop, antenna);
  }

  List<Integer> usedPrns() {
    return sky.stream().filter(Channel::used).map(Channel::prn).toList();
  }

  /** u-blox's hardware status, the same in both of its protocols. */
  Draft health() {
    return new Draft().set("antenna", antenna.toString()).set("agc", agc());
  }

  /** With a faulty antenna the gain rises to its limit. */
  private int agc() {
    return antenna.isFault()
        ? MAX_AGC
        : NORMAL_AGC + (int) Math.round(2 * Math.sin(time.getEpochSecond() / 11.0));
  }

  double horizontalError() {
    return RANGE_ERROR_METRES * dop.hdop();
  }

  double verticalError() {
    return RANGE_ERROR_METRES * dop.vdop();
  }

  Ecef velocity() {
    double track = Math.toRadians(point.track());
    return new Horizon(point.place())
        .vector(point.speed() * Math.sin(track), point.speed() * Math.cos(track), point.climb());
  }

  LocalDateTime utc() {
    return LocalDateTime.ofInstant(time, ZoneOffset.UTC);
  }

  /** The date and time to the whole second, and one field that refines or replaces the second. */
  Map<String, Object> utcFields(String finest, Number value) {
    LocalDateTime utc = utc();
    Map<String, Object> fields = new HashMap<>();
    fields.put("year", utc.getYear());
    fields.put("month", utc.getMonthValue());
    fields.put("day", utc.getDayOfMonth());
    fields.put("hour", utc.getHour());
    fields.put("minute", utc.getMinute());
    fields.put("second", utc.getSecond());
    fields.put(finest, value);
    return fields;
  }

  int nanoOfSecond() {
    return time.get(ChronoField.NANO_OF_SECOND);
  }

  long gpsWeek() {
    return GpsTime.fromUtc(time) / GpsTime.MILLIS_PER_WEEK;
  }

  long gpsMillisOfWeek() {
    return GpsTime.fromUtc(time) % GpsTime.MILLIS_PER_WEEK;
  }
}
