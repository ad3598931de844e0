package navgate.api.protocol;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import navgate.api.report.UtcTime;

/** The time that a message states, in the receiver's own terms. Mutable, for reuse. */
public final class Stamp {
  /** What a getter returns for a part that the message did not state. */
  public static final int UNSTATED = Integer.MIN_VALUE;

  private static final int MILLIS_PER_WEEK = 7 * UtcTime.MILLIS_PER_DAY;
  private static final int LAST_YEAR = 2999;

  private int millisOfDay = UNSTATED;
  private int epochDay = UNSTATED;
  private boolean centuryStated;
  private int week = UNSTATED;
  private int millisOfWeek = UNSTATED;
  private int leapSeconds = UNSTATED;

  public Stamp clear() {
    millisOfDay = epochDay = week = millisOfWeek = leapSeconds = UNSTATED;
    return this;
  }

  /** States the UTC time of day. An impossible one is left unstated; 23:59:60 is possible. */
  public Stamp utcTime(int hour, int minute, int millisOfMinute) {
    int minuteLength = hour == 23 && minute == 59 ? 61_000 : 60_000;
    boolean possible =
        within(hour, 0, 23) && within(minute, 0, 59) && within(millisOfMinute, 0, minuteLength - 1);
    millisOfDay = possible ? (hour * 60 + minute) * 60_000 + millisOfMinute : UNSTATED;
    return this;
  }

  /**
   * States the UTC date. An impossible one is left unstated. A year below 100 lacks its century,
   * and is read as 1980 to 2079 until the gateway knows better.
   */
  public Stamp utcDate(int year, int month, int day) {
    centuryStated = year >= 100;
    int fullYear = centuryStated ? year : year + (year < 80 ? 2000 : 1900);
    boolean possible =
        year >= 0
            && within(fullYear, 1980, LAST_YEAR)
            && within(month, 1, 12)
            && within(day, 1, Month.of(month).length(Year.isLeap(fullYear)));
    epochDay = possible ? (int) LocalDate.of(fullYear, month, day).toEpochDay() : UNSTATED;
    return this;
  }

  /** States GPS time, which outranks UTC. A week below 1024 is taken to have only ten bits. */
  public Stamp gpsTime(int week, long millisOfWeek) {
    boolean possible = within(week, 0, 50_000) && within(millisOfWeek, 0, MILLIS_PER_WEEK - 1);
    this.week = possible ? week : UNSTATED;
    this.millisOfWeek = possible ? (int) millisOfWeek : UNSTATED;
    return this;
  }

  /** States how far the receiver holds GPS time to be ahead of UTC. */
  public Stamp leapSeconds(int seconds) {
    leapSeconds = seconds;
    return this;
  }

  /**
   * States the leap count as the difference of the GPS time and the UTC time, if both are stated.
   */
  public Stamp inferLeapSeconds() {
    if (millisOfWeek != UNSTATED && millisOfDay != UNSTATED) {
      leapSeconds = Math.floorMod(millisOfWeek - millisOfDay + 500, UtcTime.MILLIS_PER_DAY) / 1000;
    }
    return this;
  }

  /** Whether there is a time, in UTC or as GPS time. A date alone is none. */
  public boolean isStated() {
    return millisOfDay != UNSTATED || week != UNSTATED;
  }

  public int millisOfDay() {
    return millisOfDay;
  }

  /** The date, in days since 1970-01-01. */
  public int epochDay() {
    return epochDay;
  }

  public boolean centuryStated() {
    return centuryStated;
  }

  public int week() {
    return week;
  }

  public int millisOfWeek() {
    return millisOfWeek;
  }

  public int leapSeconds() {
    return leapSeconds;
  }

  private static boolean within(long value, int min, int max) {
    return value >= min && value <= max;
  }
}
