package navgate.simulator.internal.firmware;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import navgate.api.report.Antenna;
import navgate.geodesy.Datum;
import navgate.geodesy.Ecef;
import navgate.geodesy.Ellipsoid;
import navgate.geodesy.Geodetic;
import navgate.geodesy.GpsTime;
import navgate.simulator.Route;
import navgate.simulator.internal.world.Channel;
import navgate.simulator.internal.world.Dilution;
import navgate.simulator.internal.world.Horizon;
import navgate.simulator.internal.world.Orbits;

/**
 * All that a receiver knows at one epoch, whichever protocol it speaks.
 *
 * @param inDatum its place in the datum that it is set to
 * @param sky no satellite is used unless there is a fix
 */
record Solution(
    Instant time,
    Route.Point point,
    Geodetic inDatum,
    List<Channel> sky,
    Dilution dop,
    Antenna antenna) {
  private static final int SATELLITES_FOR_A_FIX = 4;
  private static final int FAULT_LOSS_DB = 12;
  private static final int NORMAL_AGC = 30;
  private static final int MAX_AGC = 63;
  private static final double RANGE_ERROR_METRES = 4;

  /**
   * There is no fix unless the receiver has {@code started}, and its masks leave enough of the sky.
   */
  static Solution of(
      Instant time, Route route, Antenna antenna, Settings settings, boolean started) {
    Route.Point point = route.at(time);
    Geodetic place = inDatum(point.place(), settings.datum);
    List<Channel> tracked =
        Orbits.inView(point.place(), time, antenna.isFault() ? FAULT_LOSS_DB : 0);
    List<Channel> usable = tracked.stream().filter(settings::admits).toList();
    if (started && usable.size() >= Math.max(SATELLITES_FOR_A_FIX, settings.minSatellites)) {
      Dilution dop = Dilution.of(usable);
      if (settings.admits(dop)) {
        List<Channel> sky = tracked.stream().map(c -> usable.contains(c) ? c.inUse() : c).toList();
        return new Solution(time, point, place, sky, dop, antenna);
      }
    }
    return new Solution(time, point, place, tracked, new Dilution(0, 0, 0), antenna);
  }

  private static Geodetic inDatum(Geodetic place, Datum datum) {
    Ecef point = Ellipsoid.WGS84.toEcef(place);
    Ecef shift = datum.shift();
    return datum
        .ellipsoid()
        .toGeodetic(new Ecef(point.x() - shift.x(), point.y() - shift.y(), point.z() - shift.z()));
  }

  boolean hasFix() {
    return sky.stream().anyMatch(Channel::used);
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
