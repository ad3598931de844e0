package navgate.mqtt;

import org.osgi.annotation.versioning.ProviderType;

/** The broker connection, as an OSGi service. Topics are relative to {@link #root}, at QoS 1. */
@ProviderType
public interface Uplink {
  /** Called on the connection's thread, so it must not wait. */
  interface Listener {
    void arrived(String topic, byte[] payload, boolean retained);
  }

  /** The gateway's own topic, such as {@code navgate/truck7}. */
  String root();

  /** Sets a retained topic, now and again after every reconnect. */
  void retain(String topic, byte[] payload);

  /** Publishes once. Without a connection, the latest few hundred wait in memory. */
  void send(String topic, byte[] payload);

  /** Subscribes, now and after every reconnect, until the result is run. */
  Runnable subscribe(String filter, Listener listener);
}
