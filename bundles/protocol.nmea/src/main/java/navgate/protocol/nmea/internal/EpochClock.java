package navgate.protocol.nmea.internal;

import java.util.EnumSet;
import java.util.Set;
import navgate.api.protocol.Stamp;

/** The time of the epoch in progress, which its sentences may state to different precisions. */
final class EpochClock {
  /** What the last digit of a time is worth, by its number of decimals. */
  private static final int[] STEP_MILLIS = {1000, 100, 10, 1};

  /** A time that is rounded to hundredths can be this far from the same one cut off. */
  private static final int ROUNDING_MILLIS = 10;

  private final Set<FixKind> kinds = EnumSet.noneOf(FixKind.class);
  private int millis = Stamp.UNSTATED;
  private int step = 1;

  /** The time of day, or {@link Stamp#UNSTATED}. */
  int millis() {
    return millis;
  }

  /** Follows a sentence, gives it its epoch's time, and says whether it begins that epoch. */
  boolean advance(FixKind kind, Stamp stamp, int decimals) {
    int stated = stamp.millisOfDay();
    boolean repeated = kinds.contains(kind);
    boolean begins;
    if (stated == Stamp.UNSTATED) {
      begins = repeated || kinds.isEmpty();
    } else {
      begins = repeated ? !isNear(stated) : !isAt(stated, decimals);
    }
    if (begins) {
      kinds.clear();
      millis = stated;
      step = step(decimals);
    } else if (stated != Stamp.UNSTATED && !isNear(stated)) {
      state(stamp);
    }
    kinds.add(kind);
    return begins;
  }

  /** Whether a time with this many decimals is the epoch's, or one is the other cut short. */
  boolean isAt(int time, int decimals) {
    if (time == Stamp.UNSTATED || millis == Stamp.UNSTATED) {
      return false;
    }
    int coarser = Math.max(step, step(decimals));
    return isNear(time) || time / coarser == millis / coarser;
  }

  /** States the epoch's time, which must be known, on a stamp. */
  void state(Stamp stamp) {
    // A leap second belongs to the day's last minute.
    int minutes = Math.min(millis / 60_000, 24 * 60 - 1);
    stamp.utcTime(minutes / 60, minutes % 60, millis - minutes * 60_000);
  }

  private boolean isNear(int time) {
    return millis != Stamp.UNSTATED && Math.abs(time - millis) <= ROUNDING_MILLIS;
  }

  private static int step(int decimals) {
    return STEP_MILLIS[Math.min(decimals, STEP_MILLIS.length - 1)];
  }
}
