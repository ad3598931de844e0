package navgate.receiver.internal;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The time of the latest fix, carried forward on a clock that nobody can set. */
final class FixClock {
  private record Reading(Instant time, long nanos) {}

  private volatile @Nullable Reading latest;

  void set(Instant time) {
    latest = new Reading(time, System.nanoTime());
  }

  /** The host's time, until there has been a fix. */
  Instant now() {
    Reading reading = latest;
    return reading == null
        ? Instant.now()
        : reading.time().plusNanos(System.nanoTime() - reading.nanos());
  }

  Optional<Duration> skew() {
    return latest == null ? Optional.empty() : Optional.of(Duration.between(now(), Instant.now()));
  }
}
