package navgate.protocol.sirf.internal;

import navgate.api.protocol.Stamp;
import navgate.api.report.UtcTime;

/**
 * Measures time by the receiver's epochs. It follows one message ID at a time, because two can
 * disagree about an epoch, and the time would then leap at every message.
 */
final class EpochTimer {
  /** How many other messages with a time it takes to give up on the one followed. */
  private static final int PATIENCE = 4;

  /** What a step backwards, as after a restart, counts for. */
  private static final int USUAL_EPOCH_MILLIS = 1000;

  private int followed = -1;
  private int missed = PATIENCE;
  private int last;
  private long elapsed;

  void advance(int mid, Stamp stamp) {
    int now = stamp.millisOfWeek() != Stamp.UNSTATED ? stamp.millisOfWeek() : stamp.millisOfDay();
    if (now == Stamp.UNSTATED) {
      return;
    }
    if (mid == followed) {
      int step = Math.floorMod(now - last, UtcTime.MILLIS_PER_DAY);
      elapsed += step < UtcTime.MILLIS_PER_DAY / 2 ? step : USUAL_EPOCH_MILLIS;
    } else if (missed++ < PATIENCE) {
      return;
    }
    followed = mid;
    missed = 0;
    last = now;
  }

  /** Milliseconds since the first epoch. It never goes back. */
  long elapsed() {
    return elapsed;
  }
}
