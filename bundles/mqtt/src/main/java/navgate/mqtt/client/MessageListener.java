package navgate.mqtt.client;

import org.osgi.annotation.versioning.ConsumerType;

/** Takes messages on the connection's thread, so it must not wait. */
@ConsumerType
public interface MessageListener {
  void arrived(String topic, byte[] payload, boolean retained);
}
