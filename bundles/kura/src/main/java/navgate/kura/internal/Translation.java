package navgate.kura.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import navgate.api.settings.Names;
import navgate.api.settings.SettingRules;
import org.jspecify.annotations.Nullable;

/** Turns the one form in Kura's web UI into the configurations that the other bundles read. */
record Translation(Map<String, Object> gateway, Map<String, Map<String, Object>> receivers) {
  static final String GATEWAY_PID = "navgate.gateway";
  static final String RECEIVER_PID = "navgate.receiver";

  private static final Set<String> PINS = Set.of("baud", "framing", "protocol", "dialect", "datum");
  private static final int MAX_RECEIVERS = 64;

  /** Throws {@link IllegalArgumentException} with a message for the operator. */
  static Translation of(KuraConfig config, List<SettingRules> rules) {
    Map<String, Object> gateway = new TreeMap<>();
    gateway.put("readOnly", config.readOnly());
    gateway.put("allowDestructive", config.allowDestructive());
    gateway.put("navgate.data", config.dataDirectory());
    if (!text(config.notBefore()).isEmpty()) {
      gateway.put("notBefore", checked(rules, GATEWAY_PID, "notBefore", text(config.notBefore())));
    }
    return new Translation(gateway, receivers(text(config.receivers()), rules));
  }

  static Map<String, Map<String, Object>> receivers(String list, List<SettingRules> rules) {
    Map<String, Map<String, Object>> receivers = new TreeMap<>();
    for (String entry : list.isEmpty() ? new String[0] : list.split("\\s+", -1)) {
      String[] parts = entry.split(";", -1);
      String[] named = parts[0].split("=", 2);
      String port = named[named.length - 1];
      String name =
          checked(
              rules,
              RECEIVER_PID,
              SettingRules.NAME,
              named.length == 2 ? named[0] : Names.ofPort(port));
      Map<String, Object> settings =
          new TreeMap<>(Map.of("port", checked(rules, RECEIVER_PID, "port", port)));
      for (String pin : List.of(parts).subList(1, parts.length)) {
        String[] pair = pin.split("=", 2);
        if (pair.length != 2 || !PINS.contains(pair[0])) {
          throw new IllegalArgumentException(
              name + ": " + pin + " is not KEY=VALUE with one of " + new TreeSet<>(PINS));
        }
        settings.put(pair[0], checked(rules, RECEIVER_PID, pair[0], pair[1]));
      }
      if (receivers.put(name, settings) != null || receivers.size() > MAX_RECEIVERS) {
        throw new IllegalArgumentException(
            "there may be " + MAX_RECEIVERS + " receivers, and only one called " + name);
      }
    }
    return receivers;
  }

  /** Kura stores an emptied field as null. */
  static String text(@Nullable String value) {
    return value == null ? "" : value.strip();
  }

  private static String checked(List<SettingRules> rules, String pid, String key, String value) {
    for (SettingRules rule : rules) {
      Optional<String> objection =
          rule.pid().equals(pid) ? rule.objection(key, value) : Optional.empty();
      if (objection.isPresent()) {
        throw new IllegalArgumentException(key + " " + objection.get() + ", not " + value);
      }
    }
    return value;
  }
}
