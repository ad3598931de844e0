package navgate.broker;

import io.moquette.BrokerConstants;
import io.moquette.broker.Server;
import io.moquette.broker.config.IConfig;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Moquette on 127.0.0.1, speaking MQTT 3.1.1 and keeping nothing on disk. Not for a fleet: it
 * retains neither last wills nor messages at QoS 0, and a client that is being sent a very large
 * message can miss an acknowledgement.
 */
public final class EmbeddedBroker implements AutoCloseable {
  /** A client that sends a longer packet, topic included, is disconnected. */
  public static final int MAX_MESSAGE_BYTES = 1024 * 1024;

  private static final String HOST = "127.0.0.1";
  private static final int MAX_PORT = 65_535;

  final SessionLoops loops;
  private final Server server;
  private final int port;
  private final AtomicBoolean closed = new AtomicBoolean();

  private EmbeddedBroker(Server server, int port) {
    this.server = server;
    this.port = port;
    loops = new SessionLoops(server);
    loops.restartWhenTheyFail();
  }

  /**
   * Returns once clients can connect.
   *
   * @param port 0 for any free one
   * @throws IOException with a one-line message, if the port cannot be used
   */
  public static EmbeddedBroker start(int port) throws IOException {
    int free = probe(port);
    Server server = new Server();
    try {
      server.startServer(settings(free));
    } catch (RuntimeException e) {
      if (e.getCause() instanceof BindException takenSinceProbe) {
        server.stopServer();
        throw cannotListen(free, takenSinceProbe);
      }
      throw e;
    }
    return new EmbeddedBroker(server, free);
  }

  public int port() {
    return port;
  }

  /** Disconnects every client and frees the port. */
  @Override
  public void close() {
    if (!closed.getAndSet(true)) {
      server.stopServer();
    }
  }

  /** Moquette logs a stack trace for a busy port, and learns a chosen one only after it starts. */
  private static int probe(int port) throws IOException {
    if (port < 0 || port > MAX_PORT) {
      throw new IOException("the broker's port must be from 0 to " + MAX_PORT + ", not " + port);
    }
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress(InetAddress.getAllByName(HOST)[0], port));
      return socket.getLocalPort();
    } catch (BindException e) {
      throw cannotListen(port, e);
    }
  }

  private static IOException cannotListen(int port, BindException cause) {
    return new IOException(
        "the broker cannot listen on " + HOST + ":" + port + ": " + cause.getMessage(), cause);
  }

  private static Properties settings(int port) {
    Properties settings = new Properties();
    settings.setProperty(IConfig.HOST_PROPERTY_NAME, HOST);
    settings.setProperty(IConfig.PORT_PROPERTY_NAME, String.valueOf(port));
    // By default Moquette looks up the public IP address and reports it to its authors.
    settings.setProperty(IConfig.ENABLE_TELEMETRY_NAME, "false");
    settings.setProperty(IConfig.PERSISTENCE_ENABLED_PROPERTY_NAME, "false");
    settings.setProperty(IConfig.NETTY_MAX_BYTES_PROPERTY_NAME, String.valueOf(MAX_MESSAGE_BYTES));
    // mosquitto_sub and mosquitto_pub send no client ID unless told to.
    settings.setProperty(BrokerConstants.ALLOW_ZERO_BYTE_CLIENT_ID_PROPERTY_NAME, "true");
    return settings;
  }
}
