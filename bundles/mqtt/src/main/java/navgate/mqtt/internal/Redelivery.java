package navgate.mqtt.internal;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Holds the messages that must reach the broker in spite of reconnects and a full window. */
final class Redelivery {
  static final int MAX_WAITING = 200;

  interface Publisher {
    CompletableFuture<Void> publish(String topic, byte[] payload, boolean retained);
  }

  private static final class Held {
    final String topic;
    final byte[] payload;
    final boolean retained;
    boolean due;

    Held(String topic, byte[] payload, boolean retained) {
      this.topic = topic;
      this.payload = payload;
      this.retained = retained;
    }
  }

  private final Publisher publisher;
  private final BooleanSupplier connected;
  private final Executor shortly;
  private final Map<String, Held> retained = new LinkedHashMap<>();
  private final Set<Held> unacknowledged = new LinkedHashSet<>();
  private boolean retryPlanned;

  Redelivery(Publisher publisher, BooleanSupplier connected, Executor shortly) {
    this.publisher = publisher;
    this.connected = connected;
    this.shortly = shortly;
  }

  synchronized void retain(String topic, byte[] payload) {
    Held message = new Held(topic, payload, true);
    retained.put(topic, message);
    attempt(message);
  }

  synchronized void send(String topic, byte[] payload) {
    Held message = new Held(topic, payload, false);
    unacknowledged.add(message);
    attempt(message);
  }

  synchronized void reconnected() {
    retained.values().forEach(message -> message.due = true);
    attemptDue();
  }

  private synchronized void retry() {
    retryPlanned = false;
    attemptDue();
  }

  private void attemptDue() {
    Stream.concat(retained.values().stream(), unacknowledged.stream())
        .filter(message -> message.due)
        .toList()
        .forEach(this::attempt);
  }

  private void attempt(Held message) {
    message.due = false;
    var unused =
        publisher
            .publish(message.topic, message.payload, message.retained)
            .whenComplete((acknowledged, failure) -> settle(message, failure));
  }

  private synchronized void settle(Held message, @Nullable Throwable failure) {
    boolean hopeless = failure instanceof IllegalArgumentException;
    if (failure == null || hopeless) {
      unacknowledged.remove(message);
      if (message.payload.length == 0 || hopeless) {
        retained.remove(message.topic, message);
      }
      return;
    }
    message.due = true;
    List<Held> waiting = unacknowledged.stream().filter(held -> held.due).toList();
    waiting.subList(0, Math.max(0, waiting.size() - MAX_WAITING)).forEach(unacknowledged::remove);
    if (!retryPlanned && connected.getAsBoolean()) {
      retryPlanned = true;
      shortly.execute(this::retry);
    }
  }
}
