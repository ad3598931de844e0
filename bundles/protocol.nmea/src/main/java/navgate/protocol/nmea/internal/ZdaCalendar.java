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

  /** RMC dates its own fix, so ZDA stands in only after this many with no dated RMC between. */
  private static final int PATIENCE = 30;

  /** Receivers count from the start of GPS time until they have heard the date. */
  private static final int DEFAULT_YEAR = 1980;

  private static final Column TIME = ZDA.column("time");
  private static final Column DAY = ZDA.column("day");
  private static final Column MONTH = ZDA.column("month");
  private static final Column YEAR = ZDA.column("year");

  private final Stamp latest = new Stamp();
  private int toIgnore;

  void read(Cursor zda) {
    latest.clear();
    int year = zda.integer(YEAR);
    if (toIgnore > 0) {
      toIgnore--;
    } else if (year > 0 && year != DEFAULT_YEAR) {
      zda.time(TIME, latest);
      latest.utcDate(year, zda.integer(MONTH), zda.integer(DAY));
    }
  }

  /** Whether the latest ZDA has a date, and a time close to the stamp's. */
  boolean isNear(Stamp stamp) {
    if (!stamp.isStated() || !latest.isStated() || latest.epochDay() == Stamp.UNSTATED) {
      return false;
    }
    int apart =
        stamp.millisOfDay() + daysAfter(stamp) * UtcTime.MILLIS_PER_DAY - latest.millisOfDay();
    return Math.abs(apart) <= MAX_DISTANCE_MILLIS;
  }

  /** Gives a stamp the date if it has none, and says whether it has one now. */
  boolean date(Stamp stamp) {
    if (stamp.epochDay() != Stamp.UNSTATED) {
      toIgnore = PATIENCE;
      latest.clear();
      return true;
    }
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

  /** One or minus one if midnight lies between the latest ZDA and the stamp. */
  private int daysAfter(Stamp stamp) {
    return Math.round(
        (float) (latest.millisOfDay() - stamp.millisOfDay()) / UtcTime.MILLIS_PER_DAY);
  }
}
