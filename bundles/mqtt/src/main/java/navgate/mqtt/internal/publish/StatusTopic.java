package navgate.mqtt.internal.publish;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import navgate.json.Json;
import navgate.outbox.Outbox;
import navgate.stream.FixClock;
import org.jspecify.annotations.Nullable;

/** The gateway's {@code status}: at its interval, and at once when something in it matters. */
final class StatusTopic {
  /** The things whose change cannot wait. */
  private record Gist(boolean backlog, boolean drops, Optional<String> error, boolean timeKnown) {}

  private final String version;
  private final String boot;
  private final long intervalNanos;
  private final Outbox outbox;
  private final FixClock clock;
  private final Outbox.Link link;
  private final long startedAt = System.nanoTime();
  private final AtomicLong otherDrops = new AtomicLong();
  private long publishedAt = startedAt;
  private @Nullable Gist published;

  StatusTopic(
      String version,
      String boot,
      int intervalSeconds,
      Outbox outbox,
      FixClock clock,
      Outbox.Link link) {
    this.version = version;
    this.boot = boot;
    this.intervalNanos = TimeUnit.SECONDS.toNanos(intervalSeconds);
    this.outbox = outbox;
    this.clock = clock;
    this.link = link;
  }

  void countDrops(long reports) {
    otherDrops.addAndGet(reports);
  }

  synchronized void publishIfDue() {
    if (link.isConnected()
        && (System.nanoTime() - publishedAt >= intervalNanos
            || !gist(outbox.state()).equals(published))) {
      publish();
    }
  }

  synchronized void publish() {
    Outbox.State state = outbox.state();
    publishedAt = System.nanoTime();
    published = gist(state);
    Map<String, Object> status = new LinkedHashMap<>();
    status.put("online", true);
    status.put("version", version);
    status.put("boot", boot);
    status.put("uptime", TimeUnit.NANOSECONDS.toSeconds(publishedAt - startedAt));
    status.put("outbox", state.depth());
    state
        .oldest()
        .ifPresent(
            oldest ->
                status.put(
                    "outboxAge", Math.max(0, Duration.between(oldest, clock.now()).toSeconds())));
    state.error().ifPresent(error -> status.put("outboxError", error));
    status.put("drops", state.drops() + otherDrops.get());
    clock.skew().ifPresent(skew -> status.put("clockSkew", skew.toMillis() / 1000.0));
    CompletableFuture<Void> unused = link.publish("status", Json.bytes(status), true);
  }

  private Gist gist(Outbox.State state) {
    return new Gist(
        state.depth() > 0,
        state.drops() + otherDrops.get() > 0,
        state.error(),
        clock.skew().isPresent());
  }
}
