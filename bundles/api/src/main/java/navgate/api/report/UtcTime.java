package navgate.api.report;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** A UTC time to the millisecond. Unlike an {@link Instant} it can lack a date or be second 60. */
public final class UtcTime {
  public static final int MILLIS_PER_DAY = 86_400_000;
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
    StringBuilder text = new StringBuilder(24);
    if (hasDate()) {
      text.append(LocalDate.ofEpochDay(epochDay)).append('T');
    }
    int minutes = Math.min(millisOfDay / 60_000, 24 * 60 - 1);
    int millis = millisOfDay - minutes * 60_000;
    twoDigits(text, minutes / 60).append(':');
    twoDigits(text, minutes % 60).append(':');
    twoDigits(text, millis / 1000).append('.');
    twoDigits(text, millis % 1000 / 10).append(millis % 10);
    return (hasDate() ? text.append('Z') : text).toString();
  }

  private static StringBuilder twoDigits(StringBuilder text, int value) {
    return text.append((char) ('0' + value / 10)).append((char) ('0' + value % 10));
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
