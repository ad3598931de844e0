package navgate.mqtt.internal;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import navgate.api.settings.Names;
import navgate.api.settings.SettingRules;
import org.osgi.service.component.annotations.Component;

/** Checks the MQTT settings. */
@Component
public final class MqttRules implements SettingRules {
  private static final Set<String> SCHEMES = Set.of("tcp", "ssl", "ws", "wss");

  @Override
  public String pid() {
    return MqttConfig.PID;
  }

  @Override
  public Optional<String> objection(String key, String value) {
    return switch (key) {
      case "broker" ->
          isBroker(value) ? Optional.empty() : Optional.of("must be a URI such as tcp://host:1883");
      case "id" -> Names.objection(value);
      case "prefix" ->
          Arrays.stream(value.split("/", -1))
              .flatMap(level -> Names.objection(level).stream())
              .findFirst()
              .map(objection -> "has levels that each " + objection);
      default -> Optional.empty();
    };
  }

  @Override
  public Optional<String> trial(Map<String, String> before, Map<String, String> after) {
    String broker = after.getOrDefault("broker", "");
    boolean sameRoute = broker.equals(before.get("broker")) && root(after).equals(root(before));
    return sameRoute ? Optional.empty() : BrokerTrial.failure(broker, root(after));
  }

  private static String root(Map<String, String> values) {
    String id = values.getOrDefault("id", "");
    return values.get("prefix") + "/" + (id.isEmpty() ? HostName.get() : id);
  }

  private static boolean isBroker(String text) {
    try {
      URI uri = new URI(text);
      return uri.getHost() != null
          && SCHEMES.contains(String.valueOf(uri.getScheme()))
          && uri.getPort() <= 0xFFFF;
    } catch (URISyntaxException e) {
      return false;
    }
  }
}
