package navgate.stream;

import java.time.LocalDate;
import navgate.api.protocol.Stamp;
import navgate.api.report.UtcTime;
import navgate.geodesy.GpsTime;
import org.jspecify.annotations.Nullable;

/** Turns the times that one receiver states into UTC, remembering its date and its era. */
final class Timekeeper {
  private static final int DAYS_PER_ERA = 7 * GpsTime.WEEKS_PER_ERA;
  private static final long MILLIS_PER_ERA = DAYS_PER_ERA * GpsTime.MILLIS_PER_DAY;

  /** A date is carried over a longer silence no more: the next midnight could have been missed. */
  private static final int MAX_CARRY_FORWARD = UtcTime.MILLIS_PER_DAY / 2;

  /** Receivers step back by some seconds when they learn the leap count. */
  private static final int MAX_CARRY_BACK = 60_000;

  /** A time, and whether its date was moved by whole eras. */
  record Settled(UtcTime time, boolean corrected) {}

  private final DatePolicy policy;
  private final int earliestDay;
  private int leapSeconds;
  private int eraDay = Stamp.UNSTATED;
  private int lastDay = Stamp.UNSTATED;
  private int lastMillis;
  private boolean lastCorrected;
  private boolean lastTrusted;

  Timekeeper(DatePolicy policy) {
    this.policy = policy;
    earliestDay = policy.notBefore().map(day -> (int) day.toEpochDay()).orElse(Integer.MIN_VALUE);
  }

  /** Takes from a stamp what outlasts its epoch. Without a fix, receivers state default dates. */
  void learn(Stamp stamp, boolean trusted) {
    if (stamp.leapSeconds() != Stamp.UNSTATED) {
      leapSeconds = stamp.leapSeconds();
    }
    if (trusted && stamp.week() >= GpsTime.WEEKS_PER_ERA) {
      eraDay = GpsTime.FIRST_DAY + 7 * stamp.week();
    } else if (trusted && stamp.epochDay() != Stamp.UNSTATED) {
      eraDay = stamp.epochDay();
    }
  }

  /** Settles the time of an epoch, whose date later epochs may borrow. */
  @Nullable Settled advanceTo(StatedTime stated, boolean hasFix) {
    Settled settled = settle(stated);
    if (settled != null) {
      UtcTime time = settled.time();
      lastDay = time.hasDate() ? time.epochDay().getAsInt() : Stamp.UNSTATED;
      lastMillis = time.millisOfDay();
      lastCorrected = settled.corrected();
      lastTrusted = hasFix || (lastTrusted && stated.epochDay == Stamp.UNSTATED);
    }
    return settled;
  }

  @Nullable Settled settle(StatedTime stated) {
    if (stated.hasGpsTime()) {
      return fromGpsTime(stated);
    }
    if (stated.millisOfDay == Stamp.UNSTATED) {
      return null;
    }
    if (stated.epochDay == Stamp.UNSTATED) {
      return withCarriedDate(stated.millisOfDay);
    }
    int day = stated.centuryStated ? stated.epochDay : inLikelyCentury(stated.epochDay);
    int eras = erasBehind(day);
    return new Settled(UtcTime.of(day + eras * DAYS_PER_ERA, stated.millisOfDay), eras > 0);
  }

  private Settled fromGpsTime(StatedTime stated) {
    long gpsMillis = stated.week * GpsTime.MILLIS_PER_WEEK + stated.millisOfWeek;
    int nearDay = stated.epochDay != Stamp.UNSTATED ? stated.epochDay : eraDay;
    boolean eraStated = stated.week >= GpsTime.WEEKS_PER_ERA || nearDay != Stamp.UNSTATED;
    if (stated.week < GpsTime.WEEKS_PER_ERA) {
      if (eraStated) {
        long near = (nearDay - GpsTime.FIRST_DAY) * GpsTime.MILLIS_PER_DAY;
        gpsMillis = GpsTime.latestUpTo(stated.week, stated.millisOfWeek, near + MILLIS_PER_ERA / 2);
      } else if (policy.notBefore().isEmpty()) {
        // A day's grace, or a clock that is a second slow would put a live stream 19 years back.
        long limit = GpsTime.fromUtc(policy.clock().instant()) + GpsTime.MILLIS_PER_DAY;
        gpsMillis = GpsTime.latestUpTo(stated.week, stated.millisOfWeek, limit);
      }
    }
    GpsTime.Utc utc = GpsTime.toUtc(gpsMillis, leapSeconds);
    boolean moved = false;
    while (utc.epochDay() < earliestDay) {
      gpsMillis += MILLIS_PER_ERA;
      utc = GpsTime.toUtc(gpsMillis, leapSeconds);
      moved = true;
    }
    return new Settled(UtcTime.of(utc.epochDay(), utc.millisOfDay()), moved && eraStated);
  }

  private Settled withCarriedDate(int millisOfDay) {
    if (lastDay != Stamp.UNSTATED) {
      // A date from before the first fix may be a default, which a jump of the clock leaves behind.
      int maxForward = lastTrusted ? MAX_CARRY_FORWARD : MAX_CARRY_BACK;
      for (int days = -1; days <= 1; days++) {
        int step = days * UtcTime.MILLIS_PER_DAY + millisOfDay - lastMillis;
        if (step >= -MAX_CARRY_BACK && step <= maxForward) {
          return new Settled(UtcTime.of(lastDay + days, millisOfDay), lastCorrected);
        }
      }
    }
    return new Settled(UtcTime.withoutDate(millisOfDay), false);
  }

  /**
   * A two-digit year moves on by centuries while that keeps it within an era of the earliest day.
   */
  private int inLikelyCentury(int epochDay) {
    int day = epochDay;
    while (day < earliestDay) {
      long later = LocalDate.ofEpochDay(day).plusYears(100).toEpochDay();
      if (later >= (long) earliestDay + DAYS_PER_ERA) {
        break;
      }
      day = (int) later;
    }
    return day;
  }

  private int erasBehind(int day) {
    return day >= earliestDay ? 0 : (earliestDay - day + DAYS_PER_ERA - 1) / DAYS_PER_ERA;
  }
}
