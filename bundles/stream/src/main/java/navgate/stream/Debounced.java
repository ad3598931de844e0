package navgate.stream;

import java.util.Optional;
import navgate.api.report.UtcTime;
import org.jspecify.annotations.Nullable;

/**
 * A value that counts as changed only once it has held for two seconds.
 *
 * @param <T> the kind of value
 */
final class Debounced<T> {
  private static final int HOLD_MILLIS = 2000;

  /** Told of a change that has held. */
  interface Change<T> {
    void confirmed(T value, Optional<UtcTime> since);
  }

  private final Change<T> change;
  private @Nullable T settled;
  private @Nullable T latest;
  private Optional<UtcTime> since = Optional.empty();
  private long heldMillis;

  Debounced(Change<T> change) {
    this.change = change;
  }

  /** Notes the value at {@code now}, which is {@code elapsedMillis} after the last call. */
  void observe(T value, int elapsedMillis, Optional<UtcTime> now) {
    if (!value.equals(latest)) {
      latest = value;
      since = now;
      heldMillis = 0;
      return;
    }
    heldMillis += elapsedMillis;
    if (heldMillis >= HOLD_MILLIS && !value.equals(settled)) {
      change.confirmed(value, since);
      settled = value;
    }
  }
}
