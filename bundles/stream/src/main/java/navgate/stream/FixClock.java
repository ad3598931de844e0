package navgate.stream;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import navgate.api.report.Position;
import navgate.api.report.Report;
import navgate.api.report.UtcTime;
import org.jspecify.annotations.Nullable;

/** The time of the latest fix, carried forward on a clock that nobody can set. Thread-safe. */
public final class FixClock {
  private record Reading(Instant time, long nanos) {}

  private volatile @Nullable Reading latest;

  public void observe(Report report) {
    if (report instanceof Position position && position.hasFix()) {
      position
          .time()
          .flatMap(UtcTime::instant)
          .ifPresent(time -> latest = new Reading(time, System.nanoTime()));
    }
  }

  /** The host's time, until there has been a fix. */
  public Instant now() {
    Reading reading = latest;
    return reading == null
        ? Instant.now()
        : reading.time().plusNanos(System.nanoTime() - reading.nanos());
  }

  /** How far the host's clock is ahead. Empty until there has been a fix. */
  public Optional<Duration> skew() {
    return latest == null ? Optional.empty() : Optional.of(Duration.between(now(), Instant.now()));
  }
}
