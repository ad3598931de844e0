package navgate.mqtt.client;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import navgate.api.settings.Secrets;

/** Where a broker listens, and how it is spoken to. */
public final class BrokerAddress {
  private static final Map<String, Integer> DEFAULT_PORTS =
      Map.of("tcp", 1883, "mqtt", 1883, "ssl", 8883, "mqtts", 8883, "ws", 80, "wss", 443);
  private static final Set<String> TLS_SCHEMES = Set.of("ssl", "mqtts", "wss");
  private static final String FORM =
      "must be a URI such as tcp://host:1883; the schemes are tcp, ssl, mqtt, mqtts, ws and wss";

  private final URI uri;
  private final String scheme;
  private final int port;

  private BrokerAddress(URI uri) {
    this.uri = uri;
    scheme = String.valueOf(uri.getScheme()).toLowerCase(Locale.ROOT);
    Integer defaultPort = DEFAULT_PORTS.get(scheme);
    if (defaultPort == null || uri.getHost() == null) {
      throw new IllegalArgumentException(FORM);
    }
    port = uri.getPort() < 0 ? defaultPort : uri.getPort();
    if (port < 1 || port > 0xFFFF || (hasPath() && !isWebSocket())) {
      throw new IllegalArgumentException(FORM);
    }
  }

  /**
   * Reads a URI.
   *
   * @throws IllegalArgumentException with a message that follows the setting's name in a sentence
   *     and quotes nothing of the text
   */
  public static BrokerAddress parse(String text) {
    if (text.contains("@")) {
      throw new IllegalArgumentException(
          "must hold no user or password; put them in a file, and name it with credentialsFile"
              + " (for an operator's command, --credentials-file)");
    }
    try {
      return new BrokerAddress(new URI(text));
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(FORM);
    }
  }

  boolean isTls() {
    return TLS_SCHEMES.contains(scheme);
  }

  boolean isWebSocket() {
    return scheme.startsWith("ws");
  }

  /** The host, without the brackets of an IPv6 address. */
  String host() {
    return uri.getHost().replaceAll("[\\[\\]]", "");
  }

  int port() {
    return port;
  }

  String authority() {
    return uri.getRawAuthority();
  }

  /** What a WebSocket request asks for. */
  String resource() {
    String path = uri.getRawPath().isEmpty() ? "/mqtt" : uri.getRawPath();
    return uri.getRawQuery() == null ? path : path + "?" + uri.getRawQuery();
  }

  private boolean hasPath() {
    return uri.getRawPath().length() > 1;
  }

  /** The URI, fit for a log: a query may hold a token. */
  @Override
  public String toString() {
    return Secrets.redact(uri.toString());
  }
}
