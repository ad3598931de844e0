package navgate.mqtt.internal.publish;

import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import navgate.api.message.Message;
import navgate.api.report.Event;
import navgate.api.report.Hardware;
import navgate.api.report.History;
import navgate.api.report.Position;
import navgate.api.report.ReceiverState;
import navgate.api.report.Report;
import navgate.api.report.ReportConsumer;
import navgate.api.report.Sky;
import navgate.json.ReportJson;
import navgate.outbox.Outbox;
import navgate.outbox.Parcel;
import org.jspecify.annotations.Nullable;

/** Decides what goes out on one receiver's topics, and when. */
final class ReceiverTopics {
  private static final String COUNTERS = "counters";

  private final String prefix;
  private final String boot;
  private final long skyMillis;
  private final long countersMillis;
  private final Thinning thinning;
  private final Outbox outbox;
  private final Outbox.Link link;
  private final BiConsumer<Position, Instant> whenReported;

  /** Each retained topic's latest payload, which a broker that restarts may have forgotten. */
  private final Map<String, byte[]> latest = new LinkedHashMap<>();

  private long seq;
  private long nextSkyAt = Long.MIN_VALUE;
  private long nextCountersAt = Long.MIN_VALUE;
  private @Nullable ReceiverState stateSansCounters;
  private Hardware hardware = Hardware.UNKNOWN;

  ReceiverTopics(
      String receiver,
      String boot,
      PublishConfig config,
      Outbox outbox,
      Outbox.Link link,
      BiConsumer<Position, Instant> whenReported) {
    prefix = receiver.equals(ReportConsumer.GATEWAY) ? "" : receiver + "/";
    this.boot = boot;
    this.outbox = outbox;
    this.link = link;
    this.whenReported = whenReported;
    // Less a little, so that a view due at exactly the interval is not just missed.
    skyMillis = 950L * config.skyInterval();
    countersMillis = 950L * config.statusInterval();
    thinning =
        new Thinning(
            new Thinning.Rules(
                config.reportInterval(),
                config.reportDistance(),
                config.reportTurn(),
                config.parkedInterval()));
  }

  void accept(Report report, long now, Instant time) {
    String topic = prefix + report.type();
    if (report instanceof Position position) {
      if (thinning.wants(position, now)) {
        publishPosition(topic, position, time);
        whenReported.accept(position, time);
      }
    } else if (report instanceof Event || report instanceof History) {
      outbox.send(new Parcel(topic, false, ReportJson.bytes(report, Map.of()), time), topic, false);
    } else if (report instanceof Message) {
      publish(topic, ReportJson.bytes(report, Map.of()), false);
    } else if (isNews(report, now)) {
      latest.put(topic, ReportJson.bytes(report, Map.of()));
      publish(topic, latest.get(topic), true);
    }
  }

  void publishAgain() {
    latest.forEach((topic, payload) -> publish(topic, payload, true));
  }

  private void publishPosition(String topic, Position position, Instant time) {
    seq++;
    Map<String, Object> identity = new LinkedHashMap<>();
    identity.put("boot", boot);
    identity.put("seq", seq);
    byte[] json = ReportJson.bytes(position, identity);
    latest.put(topic, json);
    outbox.send(new Parcel(prefix + "backlog", true, json, time), topic, true);
  }

  private boolean isNews(Report report, long now) {
    boolean news = true;
    if (report instanceof Sky) {
      news = now >= nextSkyAt;
      nextSkyAt = news ? now + skyMillis : nextSkyAt;
    } else if (report instanceof Hardware facts) {
      news = !facts.equals(hardware);
      hardware = facts;
    } else if (report instanceof ReceiverState state) {
      Map<String, Object> details = new HashMap<>(state.details());
      details.remove(COUNTERS);
      ReceiverState bare = new ReceiverState(state.link(), state.port(), details);
      news = !bare.equals(stateSansCounters) || now >= nextCountersAt;
      stateSansCounters = bare;
      nextCountersAt = news ? now + countersMillis : nextCountersAt;
    }
    return news;
  }

  private void publish(String topic, byte[] payload, boolean retained) {
    CompletableFuture<Void> unused = link.publish(topic, payload, retained);
  }
}
