package navgate.protocol.nmea.internal;

import static navgate.protocol.nmea.internal.FixSentences.ZDA;

import java.time.LocalDate;
import navgate.api.protocol.Stamp;
import navgate.api.report.UtcTime;
import navgate.codec.sentence.Column;
import navgate.codec.sentence.Cursor;

/**
 * Dates fixes by ZDA. Its time is often that of the next pulse or of sending, not that of a fix, so
 * it serves only to tell on which side of midnight a fix lies.
 */
final class ZdaCalendar {
  private static final int MAX_DISTANCE_MILLIS = 60_000;

  /** Receivers count from the start of GPS time until they have heard the date. */
  private static final int DEFAULT_YEAR = 1980;

  private static final Column TIME = ZDA.column("time");
  private static final Column DAY = ZDA.column("day");
  private static final Column MONTH = ZDA.column("month");
  private static final Column YEAR = ZDA.column("year");

  private final Stamp latest = new Stamp();
  private int datedRmcMillis = Stamp.UNSTATED;

  void read(Cursor zda) {
    latest.clear();
    int year = zda.integer(YEAR);
    if (year > 0 && year != DEFAULT_YEAR) {
      zda.time(TIME, latest);
      latest.utcDate(year, zda.integer(MONTH), zda.integer(DAY));
    }
  }

  /** Whether the latest ZDA has a date, and a time close to the stamp's. */
  boolean isNear(Stamp stamp) {
    if (!stamp.isStated() || !latest.isStated() || latest.epochDay() == Stamp.UNSTATED) {
      return false;
    }
    return areClose(stamp.millisOfDay(), latest.millisOfDay());
  }

  /** Gives a stamp the date if it has none, and says whether it has one now. */
  boolean date(Stamp stamp) {
    if (stamp.epochDay() != Stamp.UNSTATED) {
      datedRmcMillis = stamp.millisOfDay();
      return true;
    }
    if (!stamp.isStated()) {
      return false;
    }
    if (datedRmcMillis != Stamp.UNSTATED && areClose(stamp.millisOfDay(), datedRmcMillis)) {
      return false; // RMC's date is the fix's own, and the gateway carries it over.
    }
    datedRmcMillis = Stamp.UNSTATED;
    if (!isNear(stamp)) {
      latest.clear(); // Or it would match again a day later.
      return false;
    }
    LocalDate day = LocalDate.ofEpochDay((long) latest.epochDay() + daysAfter(stamp));
    stamp.utcDate(
        latest.centuryStated() ? day.getYear() : day.getYear() % 100,
        day.getMonthValue(),
        day.getDayOfMonth());
    return true;
  }

  private static boolean areClose(int millisOfDay, int other) {
    int apart = Math.abs(millisOfDay - other);
    return Math.min(apart, UtcTime.MILLIS_PER_DAY - apart) <= MAX_DISTANCE_MILLIS;
  }

  /** One or minus one if midnight lies between the latest ZDA and the stamp. */
  private int daysAfter(Stamp stamp) {
    return Math.round(
        (float) (latest.millisOfDay() - stamp.millisOfDay()) / UtcTime.MILLIS_PER_DAY);
  }
}
