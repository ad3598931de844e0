package navgate.receiver.internal;

/** Judges the health of a lock from when frames and stray bytes arrive. */
final class Watchdog {
  static final long POLL_MILLIS = 10_000;

  /** Push-to-Fix sleeps for up to two hours. */
  private static final long LONGEST_SLEEP_MILLIS = 7_500_000;

  /** After this, the silence may be a UART dropping what a changed baud rate has garbled. */
  private static final long GIVE_UP_MILLIS = 30_000;

  private static final long LEAST_GARBLED_MILLIS = 1000;
  private static final int LEAST_GARBLED_BYTES = 8;

  enum Verdict {
    HEALTHY,
    ASLEEP,
    SILENT,
    LONG_SILENT,
    GARBLED
  }

  final Rhythm rhythm = new Rhythm();
  private long lastFrameAt;
  private long skippedAtLastFrame;

  Watchdog(long now) {
    lastFrameAt = now;
  }

  void frame(long now, long skippedBytes) {
    lastFrameAt = now;
    skippedAtLastFrame = skippedBytes;
  }

  long millisSinceFrame(long now) {
    return now - lastFrameAt;
  }

  /**
   * Judges the lock.
   *
   * @param quietMillis how long reads have brought nothing; a stall of our own does not count
   * @param polled the receiver speaks only when asked
   * @param sleeping it has said that it is going to sleep
   */
  Verdict verdict(long now, long quietMillis, long skippedBytes, boolean polled, boolean sleeping) {
    long patience = polled ? 3 * POLL_MILLIS : rhythm.patienceMillis();
    long withoutFrame = millisSinceFrame(now);
    if (skippedBytes - skippedAtLastFrame >= LEAST_GARBLED_BYTES
        && withoutFrame > Math.max(rhythm.patienceMillis(), LEAST_GARBLED_MILLIS)) {
      return Verdict.GARBLED;
    }
    if (quietMillis <= patience) {
      return Verdict.HEALTHY;
    }
    if (sleeping && withoutFrame < LONGEST_SLEEP_MILLIS) {
      return Verdict.ASLEEP;
    }
    return withoutFrame > patience + GIVE_UP_MILLIS ? Verdict.LONG_SILENT : Verdict.SILENT;
  }
}
