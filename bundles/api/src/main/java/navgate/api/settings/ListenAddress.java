package navgate.api.settings;

import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A {@code HOST:PORT} to listen on. A port alone means loopback. */
public final class ListenAddress {
  private static final Pattern FORM =
      Pattern.compile("(?:([\\w.-]*|\\[[\\p{XDigit}:.]+]):)?(\\d{1,5})");

  private ListenAddress() {}

  public static Optional<String> objection(String text) {
    Matcher parts = FORM.matcher(text);
    int port = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
    return port >= 1 && port <= 0xFFFF
        ? Optional.empty()
        : Optional.of("must be HOST:PORT, such as 127.0.0.1:8080");
  }

  /** The result is unresolved if the host is unknown. */
  public static InetSocketAddress parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new IllegalArgumentException(text + " is not HOST:PORT");
    }
    String host = parts.group(1);
    return new InetSocketAddress(
        host == null || host.isEmpty() ? "127.0.0.1" : host, Integer.parseInt(parts.group(2)));
  }
}
