package navgate.plugins.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import navgate.api.report.Event;
import navgate.api.report.Link;
import navgate.api.report.Position;
import navgate.api.report.ReceiverState;
import navgate.api.report.Report;
import navgate.api.report.ReportConsumer;
import org.jspecify.annotations.Nullable;

/** Watches the receivers that an outgoing plugin served, and holds its successor to the same. */
final class Probation implements ReportConsumer {
  /** Reports that were already under way when the old plugin stopped are not the new one's. */
  private static final long SETTLE_MILLIS = 300;

  private static final int EPOCHS_WANTED = 2;

  /** Longer than a receiver keeps its lock without a plugin or a valid frame. */
  private static final long LEAST_WATCH_MILLIS = 3000;

  /** Two epochs at 0.1 Hz, or two polls of a receiver that speaks only when asked. */
  private static final long LONGEST_WATCH_MILLIS = 25_000;

  private static final long BASELINE_MILLIS = 2500;

  private static final class Seen {
    String protocol = "";
    Link link = Link.ABSENT;
    int positions;
    int fixes;
  }

  /** What a receiver gave under the old plugin. */
  private record Standard(boolean positions, boolean fixes) {}

  private final Set<String> decoded;
  private final Set<String> extended;
  private final Map<String, Seen> receivers = new HashMap<>();
  private final Map<String, Standard> standards = new TreeMap<>();
  private Optional<String> failure = Optional.empty();

  /** {@code decoded} are the old plugin's protocols; {@code extended} those that it added to. */
  Probation(Set<String> decoded, Set<String> extended) {
    this.decoded = decoded;
    this.extended = extended;
  }

  @Override
  public synchronized void accept(String receiver, Report report) {
    Seen seen = receivers.computeIfAbsent(receiver, name -> new Seen());
    if (report instanceof ReceiverState state) {
      seen.link = state.link();
      seen.protocol = state.text("protocol").orElse("");
    } else if (report instanceof Position position) {
      seen.positions++;
      seen.fixes += position.hasFix() ? 1 : 0;
    } else if (report instanceof Event event
        && event.name().equals("pluginFailure")
        && isWatched(event.details().get("protocol"))) {
      failure = Optional.of("it throws on " + receiver + ": " + event.details().get("error"));
    }
    notifyAll();
  }

  /** Notes what the old plugin achieves. */
  synchronized void takeBaseline() throws InterruptedException {
    waitUntil(() -> false, SETTLE_MILLIS);
    waitUntil(
        () -> served().allMatch(receiver -> receiver.getValue().positions > 0), BASELINE_MILLIS);
    served()
        .forEach(
            r ->
                standards.put(
                    r.getKey(), new Standard(r.getValue().positions > 0, r.getValue().fixes > 0)));
  }

  /** Why the new plugin, now running, is worse than the old, if it is. */
  synchronized Optional<String> objection() throws InterruptedException {
    failure = Optional.empty();
    waitUntil(() -> false, SETTLE_MILLIS);
    receivers.values().forEach(seen -> seen.positions = seen.fixes = 0);
    boolean inUse =
        receivers.values().stream().anyMatch(seen -> isWatched(seen.protocol))
            || !standards.isEmpty();

    waitUntil(() -> failure.isPresent(), inUse ? LEAST_WATCH_MILLIS : 0);
    boolean anyMute = standards.values().stream().anyMatch(standard -> !standard.positions());
    waitUntil(
        () -> failure.isPresent() || lost().isPresent() || (!anyMute && lagging().isEmpty()),
        LONGEST_WATCH_MILLIS);
    return failure.or(
        () ->
            lost()
                .or(this::lagging)
                .map(receiver -> "it does not decode " + receiver + ", which the old version did"));
  }

  private Stream<Map.Entry<String, Seen>> served() {
    return receivers.entrySet().stream()
        .filter(r -> r.getValue().link == Link.LOCKED && decoded.contains(r.getValue().protocol));
  }

  private boolean isWatched(@Nullable Object protocol) {
    return decoded.contains(String.valueOf(protocol))
        || extended.contains(String.valueOf(protocol));
  }

  private Optional<String> lost() {
    return firstWhere((standard, seen) -> seen.link == Link.PROBING && seen.positions <= 1);
  }

  private Optional<String> lagging() {
    return firstWhere(
        (standard, seen) ->
            seen.link != Link.LOCKED
                || (standard.positions() && seen.positions < EPOCHS_WANTED)
                || (standard.fixes() && seen.fixes < EPOCHS_WANTED));
  }

  private Optional<String> firstWhere(BiPredicate<Standard, Seen> test) {
    return standards.entrySet().stream()
        .filter(
            entry ->
                test.test(entry.getValue(), Objects.requireNonNull(receivers.get(entry.getKey()))))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private void waitUntil(BooleanSupplier done, long millis) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    while (!done.getAsBoolean() && deadline - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
    }
  }
}
