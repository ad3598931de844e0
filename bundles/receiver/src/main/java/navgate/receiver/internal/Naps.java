package navgate.receiver.internal;

/** Follows a power-saving receiver's sleep, since it is deaf except just after it wakes. */
final class Naps {
  /** The shortest time awake is 200 ms. */
  private static final long WINDOW_MILLIS = 100;

  /** Awake for this long, it is acquiring or back at full power. */
  private static final long AWAKE_FOR_GOOD_MILLIS = 2000;

  private boolean asleep;
  private boolean hasSlept;
  private long wokeAt;

  void frame(boolean sleeping, long now) {
    if (asleep && !sleeping) {
      wokeAt = now;
    }
    asleep = sleeping;
    hasSlept |= sleeping;
  }

  boolean isListening(long now) {
    long awake = now - wokeAt;
    return !asleep && (!hasSlept || awake <= WINDOW_MILLIS || awake >= AWAKE_FOR_GOOD_MILLIS);
  }
}
