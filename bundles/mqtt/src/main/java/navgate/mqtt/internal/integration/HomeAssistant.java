package navgate.mqtt.internal.integration;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import navgate.json.Json;
import navgate.mqtt.Uplink;

/**
 * Announces each receiver's entities by Home Assistant's MQTT discovery. They read the gateway's
 * own retained topics through templates, so no report is sent twice.
 */
public final class HomeAssistant extends Integration {
  private static final byte[] ONLINE = "online".getBytes(UTF_8);

  /** Shorter than a restart of Home Assistant, so only a flood is ignored. */
  private static final long LEAST_NANOS_BETWEEN_RESTARTS = TimeUnit.SECONDS.toNanos(5);

  private final String prefix;
  private final String version;
  private final LongSupplier nanos;
  private final Set<String> receivers = new CopyOnWriteArraySet<>();
  private volatile long restartedAt;

  public HomeAssistant(String prefix, String version, LongSupplier nanos) {
    this.prefix = "/" + prefix;
    this.version = version;
    this.nanos = nanos;
    restartedAt = nanos.getAsLong() - LEAST_NANOS_BETWEEN_RESTARTS;
  }

  @Override
  public void receiverAppeared(String receiver) {
    receivers.add(receiver);
    announce(receiver);
  }

  @Override
  void publishAgain() {
    receivers.forEach(this::announce);
  }

  @Override
  Runnable listen(Uplink to) {
    return to.subscribe(prefix + "/status", (topic, payload, retained) -> heard(payload, retained));
  }

  private void heard(byte[] status, boolean retained) {
    long now = nanos.getAsLong();
    // A retained one comes with a connect, which has announced everything already.
    if (!retained
        && Arrays.equals(status, ONLINE)
        && now - restartedAt >= LEAST_NANOS_BETWEEN_RESTARTS) {
      restartedAt = now;
      publishAgain();
    }
  }

  private void announce(String receiver) {
    connectedUplink().ifPresent(uplink -> announce(uplink, receiver));
  }

  private void announce(Uplink uplink, String receiver) {
    String node = identifier(gatewayOf(uplink));
    for (Entity entity : Entity.values()) {
      String object = identifier(receiver) + "_" + entity.key();
      var unused =
          uplink.publish(
              String.join("/", prefix, entity.component(), node, object, "config"),
              Json.bytes(config(uplink, receiver, entity)),
              true);
    }
  }

  private Map<String, Object> config(Uplink uplink, String receiver, Entity entity) {
    Map<String, Object> device = new LinkedHashMap<>();
    device.put("identifiers", List.of(uplink.root()));
    device.put("name", gatewayOf(uplink));
    device.put("model", "Navgate");
    device.put("sw_version", version);
    Map<String, Object> config = entity.config(uplink.root(), receiver);
    config.put("availability_topic", uplink.root() + "/status");
    config.put("availability_template", "{{ 'online' if value_json.online else 'offline' }}");
    config.put("device", device);
    return config;
  }

  /** Discovery topics allow no dot or colon. The hash keeps "a.b" apart from "a:b" and "a_b". */
  private static String identifier(String name) {
    String allowed = name.replaceAll("[^A-Za-z0-9_-]", "_");
    return allowed.equals(name) ? name : allowed + "-" + Integer.toHexString(name.hashCode());
  }
}
