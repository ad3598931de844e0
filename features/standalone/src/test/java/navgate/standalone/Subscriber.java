package navgate.standalone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import navgate.json.InvalidJsonException;
import navgate.json.Json;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;

/** Everything published under one gateway's topic. Topics are named relative to it. */
final class Subscriber implements AutoCloseable {
  private final MqttClient client;
  private final String root;
  private final Map<String, List<byte[]>> received = new ConcurrentHashMap<>();

  Subscriber(String broker, String gateway) throws MqttException {
    root = "navgate/" + gateway + "/";
    client = new MqttClient(broker, MqttClient.generateClientId(), new MemoryPersistence());
    MqttConnectOptions options = new MqttConnectOptions();
    options.setMaxInflight(1000);
    client.connect(options);
    client.subscribe(
        root + "#",
        1,
        (topic, message) -> payloads(topic.substring(root.length())).add(message.getPayload()));
  }

  List<byte[]> payloads(String topic) {
    return received.computeIfAbsent(topic, none -> new CopyOnWriteArrayList<>());
  }

  List<Map<String, Object>> on(String topic) throws InvalidJsonException {
    List<Map<String, Object>> objects = new ArrayList<>();
    for (byte[] payload : payloads(topic)) {
      objects.add(Json.parseObject(payload));
    }
    return objects;
  }

  /** Waits for a message that passes a test, among those since the topic was last forgotten. */
  Map<String, Object> first(String topic, Predicate<Map<String, Object>> test) {
    await(topic).atMost(Rig.PATIENCE).untilAsserted(() -> assertThat(on(topic)).anyMatch(test));
    return await()
        .until(() -> on(topic).stream().filter(test).findFirst(), Optional::isPresent)
        .get();
  }

  Map<String, Object> first(String topic, String field, Object value) {
    return first(topic, message -> value.equals(message.get(field)));
  }

  void forget(String topic) {
    payloads(topic).clear();
  }

  void publish(String topic, byte[] payload, boolean retained) throws MqttException {
    client.publish(root + topic, payload, 1, retained);
  }

  @Override
  public void close() throws MqttException {
    client.disconnectForcibly(0, 100, client.isConnected());
    client.close(true);
  }
}
