package navgate.receiver.internal;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Optional;
import java.util.Set;
import navgate.api.settings.SettingRules;
import org.osgi.service.component.annotations.Component;

/** Checks the settings that all receivers share. */
@Component
public final class GatewayRules implements SettingRules {
  @Override
  public String pid() {
    return GatewayConfig.PID;
  }

  @Override
  public Optional<String> objection(String key, String value) {
    if (key.equals("allowedPorts") && !new PortPattern(value).isWellFormed()) {
      return Optional.of("must list globs such as /dev/ttyUSB* or tcp://10.0.0.*:2947");
    }
    return key.equals("notBefore") && !isDate(value)
        ? Optional.of("must be a date from 1980 to 2999, such as 2026-01-31")
        : Optional.empty();
  }

  @Override
  public Set<String> localOnly() {
    return Set.of("readOnly", "allowDestructive", "allowedPorts");
  }

  private static boolean isDate(String text) {
    try {
      int year = LocalDate.parse(text).getYear();
      return year >= 1980 && year <= 2999;
    } catch (DateTimeParseException e) {
      return false;
    }
  }
}
