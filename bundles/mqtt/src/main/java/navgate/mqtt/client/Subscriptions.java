package navgate.mqtt.client;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.paho.client.mqttv3.MqttTopic;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Who listens to which topics. It outlasts connections. */
final class Subscriptions implements MessageListener {
  private static final Logger LOG = LoggerFactory.getLogger("mqtt");

  private record Entry(String filter, MessageListener listener) {}

  private final List<Entry> entries = new CopyOnWriteArrayList<>();

  void add(String filter, MessageListener listener) {
    MqttTopic.validate(filter, true);
    entries.add(new Entry(filter, listener));
  }

  void remove(String filter, MessageListener listener) {
    entries.remove(new Entry(filter, listener));
  }

  List<String> filters() {
    return entries.stream().map(Entry::filter).distinct().toList();
  }

  @Override
  public void arrived(String topic, byte[] payload, boolean retained) {
    for (Entry entry : entries) {
      try {
        if (matches(entry.filter(), topic)) {
          entry.listener().arrived(topic, payload, retained);
        }
      } catch (RuntimeException e) {
        LOG.warn("a listener to {} failed", entry.filter(), e);
      }
    }
  }

  static boolean matches(String filter, String topic) {
    String[] wanted = filter.split("/", -1);
    String[] levels = topic.split("/", -1);
    if (topic.startsWith("$") && !filter.startsWith("$")) {
      return false;
    }
    for (int i = 0; i < wanted.length; i++) {
      if (wanted[i].equals("#")) {
        return true;
      }
      if (i == levels.length || !(wanted[i].equals("+") || wanted[i].equals(levels[i]))) {
        return false;
      }
    }
    return wanted.length == levels.length;
  }
}
