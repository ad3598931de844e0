package navgate.mqtt.internal.publish;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import navgate.mqtt.Uplink;
import navgate.outbox.Outbox;
import org.jspecify.annotations.Nullable;

/**
 * The uplink of the moment. It is replaced when its settings change, and reports must not notice.
 */
final class CurrentUplink implements Outbox.Link {
  private @Nullable Uplink uplink;
  private Runnable stopWatching = () -> {};

  void use(Uplink next, Runnable whenConnected) {
    synchronized (this) {
      stopWatching.run();
      uplink = next;
    }
    Runnable stop = next.whenConnected(whenConnected);
    synchronized (this) {
      stopWatching = stop;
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
