package navgate.receiver.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import navgate.api.port.LineSettings;
import navgate.api.report.FixMode;
import navgate.api.report.Link;
import navgate.api.report.Measures;
import navgate.api.report.Position;
import navgate.api.report.ReceiverState;
import navgate.api.report.Report;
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

  private record Summary(
      Link link,
      String reason,
      String protocol,
      @Nullable LineSettings line,
      Optional<String> dialect) {
    boolean differsOnlyInDialectFrom(@Nullable Summary other) {
      return other != null
          && other.equals(new Summary(link, reason, protocol, line, other.dialect));
    }
  }

  private final ReceiverSpec spec;
  private final Surroundings gateway;
  private final Ticker ticker;
  private @Nullable Summary told;
  private long toldAt;
  private Counters earlierCounters = Counters.ZERO;
  private @Nullable StreamDecoder decoder;
  private @Nullable Position lastFix;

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

  void locked(String protocol, LineSettings line, StreamDecoder current) {
    if (!current.equals(decoder)) {
      earlierCounters = counters();
      decoder = current;
    }
    tell(new Summary(Link.LOCKED, "", protocol, line, current.dialect()));
  }

  /** Nothing is being decoded, so the last fix must not be left standing as the latest. */
  void down(Link link, String reason) {
    if (lastFix != null) {
      report(Position.builder(lastFix.protocol(), FixMode.NO_FIX, new Measures()).build());
    }
    tell(new Summary(link, reason, "", null, Optional.empty()));
  }

  private void tell(Summary summary) {
    boolean changed = !summary.equals(told);
    if (changed && !summary.differsOnlyInDialectFrom(told)) {
      log(summary);
    }
    if (changed
        || (summary.link() == Link.LOCKED && ticker.millis() - toldAt >= COUNTERS_EVERY_MILLIS)) {
      told = summary;
      toldAt = ticker.millis();
      gateway.publish(spec.name(), state(summary));
    }
  }

  private ReceiverState state(Summary summary) {
    Map<String, Object> details = new LinkedHashMap<>();
    LineSettings line = summary.line();
    if (line != null) {
      details.put("protocol", summary.protocol());
      summary.dialect().ifPresent(dialect -> details.put("dialect", dialect));
      details.put("baud", line.baud());
    }
    if (!summary.reason().isEmpty()) {
      details.put("reason", summary.reason());
    }
    Counters counters = counters();
    Map<String, Object> counts = new LinkedHashMap<>();
    counts.put("frames", counters.frames());
    counts.put("unknown", counters.unknown());
    counts.put("damaged", counters.damaged());
    counts.put("skippedBytes", counters.skippedBytes());
    details.put("counters", Collections.unmodifiableMap(counts));
    return new ReceiverState(summary.link(), spec.port(), details);
  }

  private Counters counters() {
    return decoder == null ? earlierCounters : earlierCounters.plus(decoder.counters());
  }

  private void log(Summary summary) {
    if (summary.link() == Link.LOCKED) {
      LOG.info(
          "{}: {} at {} baud on {}", spec.name(), summary.protocol(), summary.line(), spec.port());
    } else if (summary.reason().isEmpty()) {
      LOG.info("{}: probing {}", spec.name(), spec.port());
    } else if (!summary.reason().equals(STOPPED)) {
      LOG.warn("{}: {} (still trying)", spec.name(), summary.reason());
    }
  }
}
