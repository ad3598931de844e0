package navgate.receiver.internal;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import navgate.api.port.LineSettings;
import navgate.api.report.Event;
import navgate.api.report.FixMode;
import navgate.api.report.Link;
import navgate.api.report.Measures;
import navgate.api.report.Position;
import navgate.api.report.ReceiverState;
import navgate.api.report.Report;
import navgate.autodetect.Line;
import navgate.stream.Counters;
import navgate.stream.StreamDecoder;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells consumers and the log about one receiver. Each change is told once. */
final class Status {
  static final String STOPPED = "the receiver was stopped";

  private static final Logger LOG = LoggerFactory.getLogger("receiver");
  private static final long COUNTERS_EVERY_MILLIS = 10_000;
  private static final long FAILURES_EVERY_MILLIS = 60_000;
  private static final int MAX_ERROR_LENGTH = 200;

  /** What is known of a receiver that is, or a moment ago was, locked. */
  private record Found(
      String protocol, Optional<LineSettings> line, Optional<String> dialect, boolean asleep) {
    @Override
    public String toString() {
      return protocol + line.map(settings -> " at " + settings + " baud").orElse("");
    }
  }

  private record Summary(Link link, String reason, Optional<Found> found) {}

  private Map<String, String> profile = Map.of();
  private Map<String, String> toldProfile = Map.of();

  private final ReceiverSpec spec;
  private final Surroundings gateway;
  private final Ticker ticker;
  private final Map<String, Long> nextFailureReportAt = new HashMap<>();
  private @Nullable Summary told;
  private String logged = "";
  private long toldAt;
  private Counters earlierCounters = Counters.ZERO;
  private @Nullable StreamDecoder decoder;
  private @Nullable Position lastFix;
  private long pluginFailures;

  Status(ReceiverSpec spec, Surroundings gateway, Ticker ticker) {
    this.spec = spec;
    this.gateway = gateway;
    this.ticker = ticker;
  }

  void report(Report report) {
    if (report instanceof Position position) {
      lastFix = position.hasFix() ? position : null;
    }
    gateway.publish(spec.name(), report);
  }

  void locked(String protocol, Line line, StreamDecoder current, boolean asleep) {
    if (!current.equals(decoder)) {
      earlierCounters = counters();
      decoder = current;
    }
    Optional<LineSettings> settings =
        line.hasSpeed() ? Optional.of(line.settings()) : Optional.empty();
    tell(
        new Summary(
            Link.LOCKED,
            "",
            Optional.of(new Found(protocol, settings, current.dialect(), asleep))));
  }

  /** Nothing is being decoded, so the last fix must not be left standing as the latest. */
  void down(Link link, String reason) {
    if (lastFix != null) {
      report(Position.builder(lastFix.protocol(), FixMode.NO_FIX, new Measures()).build());
    }
    if (link != Link.SILENT) {
      // Letting go of the decoder lets go of its plugins' classes.
      earlierCounters = counters();
      decoder = null;
    }
    tell(
        new Summary(
            link, reason, link == Link.SILENT && told != null ? told.found() : Optional.empty()));
  }

  /** The {@code profile} and {@code profileError} of the states to come. */
  void profile(Map<String, String> details) {
    profile = details;
  }

  boolean isSilent() {
    return told != null && told.link() == Link.SILENT;
  }

  /** A plugin that fails on every frame is told of once a minute. */
  void pluginFailed(String protocol, Throwable cause) {
    pluginFailures++;
    long now = ticker.millis();
    if (now >= nextFailureReportAt.getOrDefault(protocol, now)) {
      nextFailureReportAt.put(protocol, now + FAILURES_EVERY_MILLIS);
      String error = cause.toString().replaceAll("\\p{Cntrl}", " ");
      error = error.substring(0, Math.min(error.length(), MAX_ERROR_LENGTH));
      LOG.warn("{}: the {} plugin failed: {}", spec.name(), protocol, error);
      report(Event.of("pluginFailure", Map.of("protocol", protocol, "error", error)));
    }
  }

  private void tell(Summary summary) {
    boolean changed = !summary.equals(told) || !profile.equals(toldProfile);
    if (changed) {
      log(summary);
    }
    if (changed
        || (summary.link() == Link.LOCKED && ticker.millis() - toldAt >= COUNTERS_EVERY_MILLIS)) {
      told = summary;
      toldProfile = profile;
      toldAt = ticker.millis();
      gateway.publish(spec.name(), state(summary));
    }
  }

  private ReceiverState state(Summary summary) {
    Map<String, Object> details = new LinkedHashMap<>();
    summary.found().ifPresent(found -> describe(found, details));
    if (!summary.reason().isEmpty()) {
      details.put("reason", summary.reason());
    }
    details.putAll(new TreeMap<>(profile));
    Counters counters = counters();
    Map<String, Object> counts = new LinkedHashMap<>();
    counts.put("frames", counters.frames());
    counts.put("unknown", counters.unknown());
    counts.put("damaged", counters.damaged());
    counts.put("skippedBytes", counters.skippedBytes());
    counts.put("pluginFailures", pluginFailures);
    details.put("counters", Collections.unmodifiableMap(counts));
    return new ReceiverState(summary.link(), spec.port(), details);
  }

  private static void describe(Found found, Map<String, Object> details) {
    details.put("protocol", found.protocol());
    found.dialect().ifPresent(dialect -> details.put("dialect", dialect));
    found.line().ifPresent(line -> details.put("baud", line.baud()));
    found.line().ifPresent(line -> details.put("framing", line.framing().toString()));
    if (found.asleep()) {
      details.put("asleep", true);
    }
  }

  private Counters counters() {
    return decoder == null ? earlierCounters : earlierCounters.plus(decoder.counters());
  }

  private void log(Summary summary) {
    String line =
        summary.reason().isEmpty()
            ? summary.found().map(found -> found + " on ").orElse("probing ") + spec.port()
            : summary.reason();
    if (line.equals(logged) || line.equals(STOPPED)) {
      return;
    }
    logged = line;
    if (summary.reason().isEmpty()) {
      LOG.info("{}: {}", spec.name(), line);
    } else {
      LOG.warn("{}: {} (still trying)", spec.name(), line);
    }
  }
}
