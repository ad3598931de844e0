package navgate.mqtt;

import java.util.concurrent.CompletableFuture;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The broker connection, as an OSGi service. Everything goes at QoS 1, and no method waits. A topic
 * is relative to {@link #root}, unless it starts with a slash, which is then left off.
 */
@ProviderType
public interface Uplink {
  /** Called on the connection's thread, so it must not wait. */
  interface Listener {
    void arrived(String topic, byte[] payload, boolean retained);
  }

  /** The gateway's own topic, such as {@code navgate/truck7}. */
  String root();

  boolean isConnected();

  /**
   * Publishes on the present connection. The result completes with the broker's acknowledgement. It
   * fails at once without a connection or with too much in flight, and later if the connection
   * ends.
   */
  CompletableFuture<Void> publish(String topic, byte[] payload, boolean retained);

  /** Sets a retained topic, now and again after every reconnect. An empty payload clears it. */
  void retain(String topic, byte[] payload);

  /** Publishes until it is acknowledged. Without a connection, the latest 200 wait in memory. */
  void send(String topic, byte[] payload);

  /** Subscribes, now and after every reconnect, until the result is run. */
  Runnable subscribe(String filter, Listener listener);

  /** Calls back after every connect, and at once if connected, until the result is run. */
  Runnable whenConnected(Runnable callback);
}
