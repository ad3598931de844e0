package navgate.geodesy;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;

/** GPS time, which counts from 1980-01-06 without leap seconds, and its relation to UTC. */
public final class GpsTime {
  public static final long MILLIS_PER_DAY = 86_400_000;
  public static final long MILLIS_PER_WEEK = 7 * MILLIS_PER_DAY;

  /** The satellites send a ten-bit week, so receivers confuse dates this many weeks apart. */
  public static final int WEEKS_PER_ERA = 1024;

  /** 1980-01-06, in days since 1970-01-01. */
  public static final int FIRST_DAY = (int) LocalDate.of(1980, 1, 6).toEpochDay();

  /** The months that began just after a leap second, from IERS Bulletin C. */
  private static final int[] LEAP_MONTHS = {
    198107, 198207, 198307, 198507, 198801, 199001, 199101, 199207, 199307, 199407, 199601, 199707,
    199901, 200601, 200901, 201207, 201507, 201701
  };

  /** A count further than this above the table is a receiver's garbage. */
  private static final int MAX_UNLISTED_LEAPS = 30;

  /** Those midnights, in UTC milliseconds since the first day. */
  private static final long[] LEAP_MIDNIGHTS = new long[LEAP_MONTHS.length];

  static {
    for (int i = 0; i < LEAP_MONTHS.length; i++) {
      LocalDate first = LocalDate.of(LEAP_MONTHS[i] / 100, LEAP_MONTHS[i] % 100, 1);
      LEAP_MIDNIGHTS[i] = (first.toEpochDay() - FIRST_DAY) * MILLIS_PER_DAY;
    }
  }

  private GpsTime() {}

  /** A UTC day since 1970-01-01 and a time in it, which passes 24 hours in a leap second. */
  public record Utc(int epochDay, int millisOfDay) {}

  /**
   * Converts by the leap seconds in force at that time.
   *
   * @param gpsMillis milliseconds since the start of week 0
   * @param receiverLeapSeconds believed only where it is higher than the table's last entry
   */
  public static Utc toUtc(long gpsMillis, int receiverLeapSeconds) {
    int leaps = LEAP_MIDNIGHTS.length;
    while (leaps > 0 && gpsMillis - 1000L * leaps < LEAP_MIDNIGHTS[leaps - 1]) {
      leaps--;
    }
    long utc = gpsMillis - 1000L * leaps;
    if (leaps < LEAP_MIDNIGHTS.length && utc >= LEAP_MIDNIGHTS[leaps]) {
      return new Utc(
          FIRST_DAY + (int) (utc / MILLIS_PER_DAY) - 1, (int) (MILLIS_PER_DAY + utc % 1000));
    }
    if (leaps == LEAP_MIDNIGHTS.length
        && receiverLeapSeconds > leaps
        && receiverLeapSeconds <= leaps + MAX_UNLISTED_LEAPS) {
      utc = gpsMillis - 1000L * receiverLeapSeconds;
    }
    return new Utc(FIRST_DAY + (int) (utc / MILLIS_PER_DAY), (int) (utc % MILLIS_PER_DAY));
  }

  /** Milliseconds since the start of week 0. */
  public static long fromUtc(Instant time) {
    long utc = time.toEpochMilli() - FIRST_DAY * MILLIS_PER_DAY;
    return utc + 1000 * Arrays.stream(LEAP_MIDNIGHTS).filter(midnight -> utc >= midnight).count();
  }

  /** The latest time with this ten-bit week that is not after {@code limit}, or else the first. */
  public static long latestUpTo(int week, long millisOfWeek, long limit) {
    long era = WEEKS_PER_ERA * MILLIS_PER_WEEK;
    long first = week % WEEKS_PER_ERA * MILLIS_PER_WEEK + millisOfWeek;
    return first + Math.max(0, Math.floorDiv(limit - first, era)) * era;
  }
}
