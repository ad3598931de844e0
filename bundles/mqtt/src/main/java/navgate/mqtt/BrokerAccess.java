package navgate.mqtt;

import navgate.mqtt.client.ClientOptions;
import org.osgi.annotation.versioning.ProviderType;

/** How to reach the gateway's broker over a connection of one's own, as an OSGi service. */
@ProviderType
public interface BrokerAccess {
  /** The gateway's own topic, such as {@code navgate/truck7}. */
  String root();

  /**
   * The gateway's brokers and credentials, with no will, under a client ID that starts with this.
   */
  ClientOptions visitor(String name);
}
