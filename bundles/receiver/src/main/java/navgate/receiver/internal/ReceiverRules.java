package navgate.receiver.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import navgate.api.port.LineSettings;
import navgate.api.settings.Names;
import navgate.api.settings.RemoteSettings;
import navgate.api.settings.SettingRules;
import navgate.geodesy.Datums;
import org.osgi.service.component.annotations.Component;

/** Checks the settings of one receiver. */
@Component
public final class ReceiverRules implements SettingRules {
  private static final Set<String> GATEWAY_TOPICS =
      Set.of("status", "cmd", "reply", "event", "plugins");

  static final List<String> PORT_KEYS = List.of("port", "correctionsPort");

  @Override
  public String pid() {
    return ReceiverConfig.PID;
  }

  @Override
  public Optional<String> objection(String key, String value) {
    if (PORT_KEYS.contains(key) && !isPath(value)) {
      return Optional.of("must be a path that this system can open, or tcp://host:port");
    }
    return switch (key) {
      case NAME ->
          GATEWAY_TOPICS.contains(value)
              ? Optional.of("must not be one of the gateway's own topics")
              : Names.objection(value);
      case "datum" -> Datums.objection(value);
      case "port" -> portObjection(value);
      case "correctionsPort" ->
          Glob.in(value).map(glob -> "must be one port").or(() -> portObjection(value));
      case "baud" ->
          value.matches("0|[1-9]\\d{2,5}")
              ? Optional.empty()
              : Optional.of("must be a rate such as 4800, or 0 to find it");
      case "framing" ->
          LineSettings.Framing.labelled(value).isPresent()
              ? Optional.empty()
              : Optional.of("must be one of " + List.of(LineSettings.Framing.values()));
      default -> Optional.empty();
    };
  }

  @Override
  public Set<String> localOnly() {
    return Set.of("readOnly");
  }

  @Override
  public Optional<String> remoteObjection(RemoteSettings settings) {
    return RemotePorts.objection(settings);
  }

  static boolean isPort(String text) {
    return !text.isEmpty() && isPath(text) && portObjection(text).isEmpty();
  }

  private static boolean isPath(String text) {
    try {
      return Path.of(text).getNameCount() > 0;
    } catch (InvalidPathException e) {
      return false;
    }
  }

  private static Optional<String> portObjection(String port) {
    if (port.contains("://")) {
      return port.matches("tcp://[^/]+:\\d{1,5}/?")
          ? Optional.empty()
          : Optional.of("must be a path or tcp://host:port");
    }
    return Glob.in(port).flatMap(Glob::objection);
  }
}
