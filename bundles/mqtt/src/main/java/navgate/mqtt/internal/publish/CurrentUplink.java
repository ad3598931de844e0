package navgate.mqtt.internal.publish;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import navgate.mqtt.Uplink;
import navgate.outbox.Outbox;
import org.jspecify.annotations.Nullable;

/**
 * The uplink of the moment. It is replaced when its settings change, and reports must not notice.
 */
final class CurrentUplink implements Outbox.Link {
  private @Nullable Uplink uplink;
  private Runnable stopWatching = () -> {};

  /** Each watcher starts to watch the uplink, and returns the way to stop. */
  void use(Uplink next, List<Function<Uplink, Runnable>> watchers) {
    synchronized (this) {
      stopWatching.run();
      uplink = next;
    }
    List<Runnable> stops = watchers.stream().map(watcher -> watcher.apply(next)).toList();
    synchronized (this) {
      stopWatching = () -> stops.forEach(Runnable::run);
    }
  }

  synchronized void lose(Uplink gone) {
    if (gone.equals(uplink)) {
      stopWatching.run();
      stopWatching = () -> {};
      uplink = null;
    }
  }

  private synchronized Optional<Uplink> current() {
    return Optional.ofNullable(uplink);
  }

  @Override
  public boolean isConnected() {
    return current().map(Uplink::isConnected).orElse(false);
  }

  @Override
  public CompletableFuture<Void> publish(String topic, byte[] payload, boolean retained) {
    return current()
        .map(to -> to.publish(topic, payload, retained))
        .orElseGet(() -> CompletableFuture.failedFuture(new IOException("there is no uplink")));
  }
}
