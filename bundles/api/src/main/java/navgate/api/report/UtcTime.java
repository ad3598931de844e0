package navgate.api.report;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A UTC time to the millisecond. Unlike an {@link Instant} it can lack a date or be second 60. */
public final class UtcTime {
  public static final int MILLIS_PER_DAY = 86_400_000;
  public static final int MAX_TEXT_LENGTH = 24;
  private static final int NO_DATE = Integer.MIN_VALUE;

  private final int epochDay;
  private final int millisOfDay;

  private UtcTime(int epochDay, int millisOfDay) {
    this.epochDay = epochDay;
    this.millisOfDay = Objects.checkIndex(millisOfDay, MILLIS_PER_DAY + 1000);
  }

  /** A time on a day counted from 1970-01-01. A leap second is the day's 86,401st. */
  public static UtcTime of(int epochDay, int millisOfDay) {
    return new UtcTime(epochDay, millisOfDay);
  }

  public static UtcTime of(Instant instant) {
    long millis = instant.toEpochMilli();
    return of((int) Math.floorDiv(millis, MILLIS_PER_DAY), Math.floorMod(millis, MILLIS_PER_DAY));
  }

  public static UtcTime withoutDate(int millisOfDay) {
    return new UtcTime(NO_DATE, millisOfDay);
  }

  public boolean hasDate() {
    return epochDay != NO_DATE;
  }

  /** The date, in days since 1970-01-01. */
  public OptionalInt epochDay() {
    return hasDate() ? OptionalInt.of(epochDay) : OptionalInt.empty();
  }

  public int millisOfDay() {
    return millisOfDay;
  }

  /** Empty without a date. A leap second reads as second 59 again, as in {@code java.time}. */
  public Optional<Instant> instant() {
    int millis = millisOfDay < MILLIS_PER_DAY ? millisOfDay : millisOfDay - 1000;
    return hasDate()
        ? Optional.of(Instant.ofEpochMilli((long) epochDay * MILLIS_PER_DAY + millis))
        : Optional.empty();
  }

  /** Gives {@code 2026-01-02T03:04:05.678Z}, or {@code 03:04:05.678} without a date. */
  @Override
  public String toString() {
    byte[] text = new byte[MAX_TEXT_LENGTH];
    return new String(text, 0, writeAscii(text, 0), US_ASCII);
  }

  /** Writes what {@link #toString} gives, without making a string, and returns where it ends. */
  public int writeAscii(byte[] text, int start) {
    int at = start;
    if (hasDate()) {
      LocalDate date = LocalDate.ofEpochDay(epochDay);
      at = digits(text, at, Math.floorMod(date.getYear(), 10_000), 4, '-');
      at = digits(text, at, date.getMonthValue(), 2, '-');
      at = digits(text, at, date.getDayOfMonth(), 2, 'T');
    }
    int minutes = Math.min(millisOfDay / 60_000, 24 * 60 - 1);
    int millis = millisOfDay - minutes * 60_000;
    at = digits(text, at, minutes / 60, 2, ':');
    at = digits(text, at, minutes % 60, 2, ':');
    at = digits(text, at, millis / 1000, 2, '.');
    at = digits(text, at, millis % 1000, 3, 'Z');
    return hasDate() ? at : at - 1;
  }

  private static int digits(byte[] text, int start, int value, int count, char then) {
    for (int i = count - 1, rest = value; i >= 0; i--, rest /= 10) {
      text[start + i] = (byte) ('0' + rest % 10);
    }
    text[start + count] = (byte) then;
    return start + count + 1;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof UtcTime that
        && epochDay == that.epochDay
        && millisOfDay == that.millisOfDay;
  }

  @Override
  public int hashCode() {
    return 31 * epochDay + millisOfDay;
  }
}
