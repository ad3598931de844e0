package navgate.dashboard.internal;

import java.net.InetSocketAddress;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import navgate.api.settings.ListenAddress;
import navgate.api.settings.SettingRules;
import org.osgi.service.component.annotations.Component;

/** Checks the dashboard's settings, none of which can be changed remotely. */
@Component
public final class HttpRules implements SettingRules {
  static final Pattern TILES = Pattern.compile("(https?://)(\\{s}\\.)?([\\w.-]+(:\\d+)?)/\\S*");

  @Override
  public String pid() {
    return HttpConfig.PID;
  }

  @Override
  public Set<String> localOnly() {
    return Set.of("listen", "token", "tiles", "tilesAttribution");
  }

  @Override
  public Optional<String> objection(String key, String value) {
    return switch (key) {
      case "listen" -> ListenAddress.objection(value);
      case "token" ->
          value.matches("[!-~]{16,256}")
              ? Optional.empty()
              : Optional.of("must be 16 to 256 characters without spaces");
      case "tiles" ->
          TILES.matcher(value).matches()
              ? Optional.empty()
              : Optional.of("must be a URL such as https://host/{z}/{x}/{y}.png");
      default -> Optional.empty();
    };
  }

  @Override
  public Optional<String> conflict(Map<String, String> values) {
    String listen = values.getOrDefault("listen", "");
    boolean exposed = !listen.isEmpty() && !isLoopback(ListenAddress.parse(listen));
    return exposed && values.getOrDefault("token", "").isEmpty()
        ? Optional.of(listen + " is not a loopback address, so navgate.http.cfg must set a token")
        : Optional.empty();
  }

  private static boolean isLoopback(InetSocketAddress address) {
    return !address.isUnresolved() && address.getAddress().isLoopbackAddress();
  }
}
