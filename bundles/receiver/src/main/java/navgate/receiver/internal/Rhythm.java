package navgate.receiver.internal;

import java.util.Optional;
import navgate.api.report.UtcTime;

/** Learns how often a receiver speaks, to tell when it is overdue. */
final class Rhythm {
  private static final long USUAL_INTERVAL_MILLIS = 1000;
  private static final long LONGEST_INTERVAL_MILLIS = 60_000;

  /** With reads that time out in tenths of a second, this is three epochs at 10 Hz. */
  private static final long LEAST_PATIENCE_MILLIS = 280;

  private static final double EPOCHS_OF_PATIENCE = 2.4;

  private long lastGap = Long.MAX_VALUE;
  private long interval = USUAL_INTERVAL_MILLIS;
  private boolean started;
  private long lastArrival;
  private Optional<UtcTime> lastTime = Optional.empty();

  /** The receiver's own times are used where it has them, as bytes can arrive in heaps. */
  void epoch(Optional<UtcTime> time, long now) {
    long gap =
        time.isPresent() && lastTime.isPresent()
            ? time.get().millisOfDay() - lastTime.get().millisOfDay()
            : now - lastArrival;
    if (started && gap > 0 && gap <= LONGEST_INTERVAL_MILLIS) {
      // The shorter of two, so that one outage does not pass for the receiver's rate.
      interval = Math.min(gap, lastGap);
      lastGap = gap;
    }
    started = true;
    lastArrival = now;
    lastTime = time;
  }

  void forget() {
    started = false;
  }

  boolean hasEpochs() {
    return started;
  }

  /** A silence longer than this is a fault. */
  long patienceMillis() {
    return Math.max(LEAST_PATIENCE_MILLIS, (long) (EPOCHS_OF_PATIENCE * interval));
  }
}
