package navgate.mqtt.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import navgate.api.settings.Names;
import navgate.api.settings.SettingRules;
import navgate.mqtt.client.BrokerAddress;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/** Checks the MQTT settings. */
@Component
public final class MqttRules implements SettingRules {
  private static final Set<String> FILES =
      Set.of("caFile", "certFile", "keyFile", "credentialsFile");

  private final Path directory;

  @Activate
  public MqttRules(BundleContext context) {
    directory = UplinkSettings.directory(context);
  }

  @Override
  public String pid() {
    return MqttConfig.PID;
  }

  @Override
  public Optional<String> objection(String key, String value) {
    return switch (key) {
      case "broker" -> brokerObjection(value);
      case "id", "kapuaAccount" -> Names.objection(value);
      case "prefix" ->
          Arrays.stream(value.split("/", -1))
              .flatMap(level -> Names.objection(level).stream())
              .findFirst()
              .map(objection -> "has levels that each " + objection);
      default -> FILES.contains(key) ? pathObjection(value) : Optional.empty();
    };
  }

  /** Set remotely, a path could have any of the gateway's files sent to a broker as a login. */
  @Override
  public Set<String> localOnly() {
    return FILES;
  }

  @Override
  public Optional<String> trial(Map<String, String> before, Map<String, String> after) {
    try {
      return before.equals(after)
          ? Optional.empty()
          : BrokerTrial.failure(UplinkSettings.of(after, directory));
    } catch (IllegalArgumentException e) {
      return Optional.of("that would leave " + pid() + " with a value that is not valid");
    }
  }

  private static Optional<String> brokerObjection(String uri) {
    try {
      BrokerAddress.parse(uri);
      return Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.ofNullable(e.getMessage());
    }
  }

  private static Optional<String> pathObjection(String path) {
    try {
      var unused = Path.of(path);
      return Optional.empty();
    } catch (InvalidPathException e) {
      return Optional.of("must be a path");
    }
  }
}
