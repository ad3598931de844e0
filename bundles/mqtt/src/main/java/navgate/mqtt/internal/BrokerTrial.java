package navgate.mqtt.internal;

import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import navgate.api.settings.Secrets;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds out whether a gateway could still be commanded through a broker. It publishes nothing. */
final class BrokerTrial {
  private static final Logger LOG = LoggerFactory.getLogger("mqtt");
  private static final Duration TO_CONNECT = Duration.ofSeconds(7);
  private static final Duration TO_SUBSCRIBE = Duration.ofSeconds(2);
  private static final Duration TO_LEAVE = Duration.ofMillis(500);

  private BrokerTrial() {}

  /** Why the broker cannot be used with the gateway's topics under {@code root}, if it cannot. */
  static Optional<String> failure(String broker, String root) {
    try {
      attempt(broker, root);
      return Optional.empty();
    } catch (MqttException | IllegalArgumentException e) {
      Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
      return Optional.of(
          "cannot use the broker at "
              + Secrets.redact(broker)
              + ": "
              + Secrets.redact(String.valueOf(cause.getMessage())));
    }
  }

  private static void attempt(String broker, String root) throws MqttException {
    // Under the gateway's own client ID, the broker would drop the live session.
    String id =
        "navgate-trial-" + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt());
    MqttAsyncClient client = new MqttAsyncClient(broker, id, new MemoryPersistence());
    try {
      MqttConnectOptions options = new MqttConnectOptions();
      options.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
      options.setConnectionTimeout((int) TO_CONNECT.toSeconds());
      client.connect(options).waitForCompletion(TO_CONNECT.toMillis());
      IMqttToken subscription = client.subscribe(root + "/cmd", 0);
      subscription.waitForCompletion(TO_SUBSCRIBE.toMillis());
      if (Arrays.stream(subscription.getGrantedQos())
          .anyMatch(qos -> qos == MqttException.REASON_CODE_SUBSCRIBE_FAILED)) {
        throw new MqttException(MqttException.REASON_CODE_NOT_AUTHORIZED);
      }
    } finally {
      leave(client);
    }
  }

  private static void leave(MqttAsyncClient client) {
    try {
      client.disconnectForcibly(0, TO_LEAVE.toMillis(), client.isConnected());
      client.close(true);
    } catch (MqttException e) {
      LOG.debug("the trial connection did not close in order", e);
    }
  }
}
