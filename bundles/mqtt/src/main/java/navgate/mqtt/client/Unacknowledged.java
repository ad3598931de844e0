package navgate.mqtt.client;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** The requests on one connection that the broker has yet to answer, oldest first. */
final class Unacknowledged {
  private final Map<CompletableFuture<?>, Long> sentAt = new LinkedHashMap<>();

  synchronized void add(CompletableFuture<?> request) {
    sentAt.put(request, System.nanoTime());
  }

  @SuppressWarnings("CollectionUndefinedEquality") // Identity is what is meant.
  synchronized void remove(CompletableFuture<?> request) {
    sentAt.remove(request);
  }

  synchronized int size() {
    return sentAt.size();
  }

  synchronized Duration longestWait() {
    return sentAt.isEmpty()
        ? Duration.ZERO
        : Duration.ofNanos(System.nanoTime() - sentAt.values().iterator().next());
  }

  synchronized List<CompletableFuture<?>> removeAll() {
    List<CompletableFuture<?>> all = List.copyOf(sentAt.keySet());
    sentAt.clear();
    return all;
  }
}
