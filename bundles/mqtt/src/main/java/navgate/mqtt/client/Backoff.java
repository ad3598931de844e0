package navgate.mqtt.client;

import java.time.Duration;
import java.util.random.RandomGenerator;

/** Pauses that double, with jitter so that a fleet does not return to its broker all at once. */
final class Backoff {
  private static final long FIRST_MILLIS = 500;
  private static final long UNREACHABLE_MILLIS = 10_000;
  private static final long REFUSED_MILLIS = 60_000;

  private final RandomGenerator random;
  private long millis = FIRST_MILLIS;

  Backoff(RandomGenerator random) {
    this.random = random;
  }

  /** The next pause, which grows longer for a refused login or certificate than for an outage. */
  Duration next(boolean refused) {
    long ceiling = Math.min(millis, refused ? REFUSED_MILLIS : UNREACHABLE_MILLIS);
    millis = 2 * ceiling;
    return Duration.ofMillis(random.nextLong(ceiling / 2, ceiling + 1));
  }

  void reset() {
    millis = FIRST_MILLIS;
  }
}
