package navgate.mqtt.internal;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import navgate.api.settings.Secrets;
import navgate.json.Json;
import navgate.mqtt.Uplink;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps a connection to the broker. Paho's own reconnect never retries a failed first attempt. */
final class Connection implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger("mqtt");
  private static final int QOS = 1;
  private static final int TIMEOUT_SECONDS = 10;
  private static final byte[] OFFLINE = Json.bytes(Map.of("online", false));

  private final MqttAsyncClient client;
  private final MqttConnectOptions options = new MqttConnectOptions();
  private final String root;
  private final Map<String, Uplink.Listener> subscriptions = new ConcurrentHashMap<>();
  private String lastProblem = "";

  Connection(String broker, String root) throws MqttException {
    this.root = root;
    client = new MqttAsyncClient(broker, root.replace('/', '-'), new MemoryPersistence());
    options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
    options.setConnectionTimeout(TIMEOUT_SECONDS);
    options.setMaxInflight(1000);
    options.setWill(root + "/status", OFFLINE, QOS, true);
  }

  /** Connects if there is no connection, and says whether it made one. */
  boolean establish() {
    if (client.isConnected()) {
      return false;
    }
    try {
      client.connect(options).waitForCompletion(1000L * TIMEOUT_SECONDS);
      subscriptions.forEach(this::subscribeNow);
      lastProblem = "";
      LOG.info(
          "connected to {}, publishing under {}/", Secrets.redact(client.getServerURI()), root);
      return true;
    } catch (MqttException e) {
      String problem = String.valueOf(Objects.requireNonNullElse(e.getCause(), e).getMessage());
      if (!problem.equals(lastProblem)) {
        LOG.warn(
            "cannot reach the broker at {}: {} (still trying)",
            Secrets.redact(client.getServerURI()),
            problem);
      }
      lastProblem = problem;
      return false;
    }
  }

  String root() {
    return root;
  }

  Runnable subscribe(String filter, Uplink.Listener listener) {
    subscriptions.put(filter, listener);
    subscribeNow(filter, listener);
    return () -> subscriptions.remove(filter);
  }

  private void subscribeNow(String filter, Uplink.Listener listener) {
    try {
      client.subscribe(
          root + "/" + filter,
          QOS,
          (topic, message) ->
              listener.arrived(
                  topic.substring(root.length() + 1), message.getPayload(), message.isRetained()));
    } catch (MqttException e) {
      LOG.debug("subscribing waits for the next connection", e);
    }
  }

  /** Says whether the message was taken. */
  boolean publish(String topic, byte[] payload, boolean retained) {
    try {
      client.publish(root + "/" + topic, payload, QOS, retained);
      return true;
    } catch (MqttException e) {
      return false;
    }
  }

  @Override
  public void close() {
    try {
      client.publish(root + "/status", OFFLINE, QOS, true).waitForCompletion(1000);
      client.disconnect(0).waitForCompletion(1000);
      client.close();
    } catch (MqttException e) {
      LOG.debug("no orderly disconnect; the broker sends the last will", e);
    }
  }
}
