package navgate.commands.internal;

import java.util.function.LongSupplier;

/** A token bucket. */
final class RateLimit {
  private final int perSecond;
  private final int burst;
  private final LongSupplier nanos;
  private double tokens;
  private long filledAt;

  RateLimit(int perSecond, int burst, LongSupplier nanos) {
    this.perSecond = perSecond;
    this.burst = burst;
    this.nanos = nanos;
    tokens = burst;
    filledAt = nanos.getAsLong();
  }

  synchronized boolean allows() {
    long now = nanos.getAsLong();
    tokens = Math.min(burst, tokens + (now - filledAt) / 1e9 * perSecond);
    filledAt = now;
    boolean allowed = tokens >= 1;
    tokens -= allowed ? 1 : 0;
    return allowed;
  }
}
