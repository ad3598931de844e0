package navgate.receiver.internal;

import java.util.Arrays;
import java.util.Optional;
import navgate.api.settings.RemoteSettings;

/** Decides which ports a receiver may be given from afar. */
final class RemotePorts {
  private RemotePorts() {}

  static Optional<String> objection(RemoteSettings settings) {
    return ReceiverRules.PORT_KEYS.stream()
        .filter(key -> !settings.values().getOrDefault(key, "").isEmpty())
        .flatMap(key -> objection(settings, key).map(why -> key + " " + why).stream())
        .findFirst();
  }

  private static Optional<String> objection(RemoteSettings settings, String key) {
    PortPattern port = new PortPattern(settings.values().getOrDefault(key, ""));
    boolean added = !settings.local().containsKey(settings.target());
    if (isReadOnly(settings, settings.target()) && !(added && key.equals("port"))) {
      return Optional.of("of a readOnly receiver can be set only in the gateway's own files");
    }
    if (Arrays.stream(settings.localValue(GatewayConfig.PID, "allowedPorts").split(",", -1))
        .map(entry -> new PortPattern(entry.strip()))
        .noneMatch(entry -> entry.isWellFormed() && entry.allows(port))) {
      return Optional.of("is not covered by allowedPorts in the gateway's navgate.gateway.cfg");
    }
    return settings.local().keySet().stream()
        .filter(other -> other.startsWith(ReceiverConfig.PID + "-") && isReadOnly(settings, other))
        .filter(other -> uses(settings, other, port))
        .findFirst()
        .map(other -> "may be a device of " + other + ", which is readOnly");
  }

  private static boolean uses(RemoteSettings settings, String receiver, PortPattern port) {
    return ReceiverRules.PORT_KEYS.stream()
        .map(key -> settings.localValue(receiver, key))
        .anyMatch(own -> ReceiverRules.isPort(own) && new PortPattern(own).mayOverlap(port));
  }

  private static boolean isReadOnly(RemoteSettings settings, String receiver) {
    return Boolean.parseBoolean(settings.localValue(receiver, "readOnly"))
        || Boolean.parseBoolean(settings.localValue(GatewayConfig.PID, "readOnly"));
  }
}
