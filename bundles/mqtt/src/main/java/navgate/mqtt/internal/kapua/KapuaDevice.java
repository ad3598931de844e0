package navgate.mqtt.internal.kapua;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.BiFunction;

/** The gateway as Kapua sees a device: its birth, its data and its departure. */
public final class KapuaDevice {
  /** A backlog can hold more positions than a connection lets be in flight. */
  static final int WINDOW = 100;

  private final KapuaTopics topics;
  private final String version;
  private final BiFunction<String, byte[], CompletableFuture<Void>> broker;
  private final long startedAt = System.nanoTime();

  /** With a way to publish on an absolute topic, unretained. */
  public KapuaDevice(
      String root, String version, BiFunction<String, byte[], CompletableFuture<Void>> broker) {
    this.topics = KapuaTopics.ofData(root);
    this.version = version;
    this.broker = broker;
  }

  /** Publishes one of the gateway's JSON messages. It completes when every part is acknowledged. */
  public CompletableFuture<Void> publish(String topic, byte[] json) {
    // An empty message clears a retained one, and there are none.
    List<KuraPayload> payloads =
        json.length == 0 ? List.of() : ReportPayloads.of(json, System.currentTimeMillis());
    return publishAll(topics.data() + "/" + topic, payloads);
  }

  private CompletableFuture<Void> publishAll(String topic, List<KuraPayload> payloads) {
    int count = Math.min(WINDOW, payloads.size());
    CompletableFuture<Void> window =
        CompletableFuture.allOf(
            payloads.subList(0, count).stream()
                .map(payload -> broker.apply(topic, PayloadEncoder.encode(payload)))
                .toArray(CompletableFuture<?>[]::new));
    return count == payloads.size()
        ? window
        : window.thenCompose(done -> publishAll(topic, payloads.subList(count, payloads.size())));
  }

  /** Due after every connect. */
  public void announceBirth() {
    Map<String, Object> metrics = new LinkedHashMap<>();
    metrics.put("application_ids", KapuaTopics.APP);
    metrics.put("application_framework", "Navgate");
    metrics.put("application_framework_version", version);
    metrics.put("accept_encoding", "gzip");
    metrics.put("payload_encoding", "KURA_PROTOBUF");
    metrics.put("available_processors", String.valueOf(Runtime.getRuntime().availableProcessors()));
    metrics.put("os", System.getProperty("os.name", ""));
    metrics.put("os_version", System.getProperty("os.version", ""));
    metrics.put("os_arch", System.getProperty("os.arch", ""));
    metrics.put("jvm_name", System.getProperty("java.vm.name", ""));
    metrics.put("jvm_version", System.getProperty("java.vm.version", ""));
    metrics.put("jvm_vendor", System.getProperty("java.vendor", ""));
    var unused = announce("BIRTH", metrics);
  }

  /** Due before an orderly disconnect. It waits up to a second for the broker. */
  public void announceDeparture() {
    announce("DC", Map.of())
        .handle((done, failure) -> true)
        .completeOnTimeout(false, 1, TimeUnit.SECONDS)
        .join();
  }

  private CompletableFuture<Void> announce(String message, Map<String, Object> more) {
    Map<String, Object> metrics = new LinkedHashMap<>(more);
    metrics.put(
        "uptime", String.valueOf(TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startedAt)));
    metrics.put("display_name", topics.client());
    OptionalLong now = OptionalLong.of(System.currentTimeMillis());
    return broker.apply(
        topics.lifecycle(message),
        PayloadEncoder.encode(new KuraPayload(now, Optional.empty(), metrics, Optional.empty())));
  }
}
