package navgate.dashboard.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Function;
import navgate.api.bytes.ByteView;
import navgate.api.report.Hardware;
import navgate.api.report.Link;
import navgate.api.report.Measure;
import navgate.api.report.Position;
import navgate.api.report.ReceiverState;
import navgate.api.report.Report;
import navgate.api.report.ReportConsumer;
import navgate.json.Json;
import org.jspecify.annotations.Nullable;

/** This gateway's own receivers, for {@code /health} and {@code /metrics}. They need no broker. */
final class Vitals implements ReportConsumer {
  private static final Map<String, String> COUNTERS =
      new TreeMap<>(
          Map.of(
              "frames",
              "frames",
              "unknown",
              "unknown_frames",
              "damaged",
              "damaged_frames",
              "skippedBytes",
              "skipped_bytes",
              "pluginFailures",
              "plugin_failures"));

  private static final class Latest {
    Link link = Link.ABSENT;
    Map<String, Object> counters = Map.of();
    Hardware hardware = Hardware.UNKNOWN;
    Optional<Position> position = Optional.empty();
    OptionalLong fixNanos = OptionalLong.empty();
    long positions;
  }

  private final Map<String, Latest> receivers = new TreeMap<>();

  @Override
  public synchronized void accept(String receiver, Report report) {
    if (receiver.equals(GATEWAY)) {
      return;
    }
    Latest latest = receivers.computeIfAbsent(receiver, name -> new Latest());
    if (report instanceof ReceiverState state) {
      latest.link = state.link();
      latest.counters = Json.object(state.details().get("counters")).orElse(Map.of());
    } else if (report instanceof Hardware hardware) {
      latest.hardware = hardware;
    } else if (report instanceof Position position) {
      latest.position = Optional.of(position);
      latest.positions++;
      latest.fixNanos = position.hasFix() ? OptionalLong.of(System.nanoTime()) : latest.fixNanos;
    }
  }

  /** Always 200: a tunnel or an unplugged receiver is no reason to restart the gateway. */
  synchronized Response health(boolean brokerConnected) {
    Map<String, Object> links = new TreeMap<>();
    receivers.forEach((name, latest) -> links.put(name, latest.link.toString()));
    boolean well =
        brokerConnected
            && receivers.values().stream().allMatch(latest -> latest.link == Link.LOCKED);
    return Response.json(
        200,
        new TreeMap<>(
            Map.of(
                "status",
                well ? "ok" : "degraded",
                "brokerConnected",
                brokerConnected,
                "receivers",
                links)));
  }

  /** Receivers' names need no escaping in a label. */
  synchronized Response metrics(boolean brokerConnected, Map<String, Object> status) {
    StringBuilder text = new StringBuilder();
    single(text, "broker_connected", "Whether the broker is connected", brokerConnected ? 1 : 0);
    single(text, "outbox_depth", "Entries waiting, as of the last status", status.get("outbox"));
    single(text, "drops_total", "Reports dropped, as of the last status", status.get("drops"));
    each(
        text,
        "receiver_locked",
        "Whether the receiver is understood",
        r -> Optional.of(r.link == Link.LOCKED ? 1 : 0));
    each(text, "positions_total", "Positions decoded", r -> Optional.of(r.positions));
    each(text, "fix_mode", "1 for no fix, 2 or 3", r -> r.position.map(p -> p.mode().number()));
    each(
        text,
        "fix_age_seconds",
        "Time since the last fix",
        r -> r.fixNanos.stream().mapToObj(at -> (System.nanoTime() - at) / 1e9).findFirst());
    each(
        text,
        "satellites_used",
        "Satellites in the fix",
        r -> r.position.flatMap(p -> p.get(Measure.SATS_USED).stream().boxed().findFirst()));
    each(
        text,
        "antenna_fault",
        "Whether the antenna is open or shorted",
        r -> r.hardware.get(Hardware.ANTENNA).map(a -> a.isFault() ? 1 : 0));
    each(text, "agc", "Automatic gain control, 0 to 63", r -> r.hardware.get(Hardware.AGC));
    COUNTERS.forEach(
        (key, name) ->
            each(
                text,
                name + "_total",
                "The " + key + " counter of the state topic",
                r -> Optional.ofNullable(r.counters.get(key))));
    return new Response(
        200,
        "text/plain; version=0.0.4; charset=utf-8",
        ByteView.of(text.toString().getBytes(UTF_8)));
  }

  private static void single(StringBuilder text, String name, String help, @Nullable Object value) {
    if (value instanceof Number) {
      heading(text, name, help)
          .append("navgate_")
          .append(name)
          .append(' ')
          .append(value)
          .append('\n');
    }
  }

  private void each(
      StringBuilder text, String name, String help, Function<Latest, Optional<?>> read) {
    heading(text, name, help);
    receivers.forEach(
        (receiver, latest) ->
            read.apply(latest)
                .ifPresent(
                    value ->
                        text.append(
                            "navgate_"
                                + name
                                + "{receiver=\""
                                + receiver
                                + "\"} "
                                + value
                                + "\n")));
  }

  private static StringBuilder heading(StringBuilder text, String name, String help) {
    return text.append(
        "# HELP navgate_"
            + name
            + " "
            + help
            + "\n# TYPE navgate_"
            + name
            + (name.endsWith("_total") ? " counter\n" : " gauge\n"));
  }
}
