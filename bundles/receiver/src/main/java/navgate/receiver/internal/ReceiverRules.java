package navgate.receiver.internal;

import java.util.Optional;
import java.util.Set;
import navgate.api.settings.Names;
import navgate.api.settings.SettingRules;
import org.osgi.service.component.annotations.Component;

/** Checks the settings of one receiver. */
@Component
public final class ReceiverRules implements SettingRules {
  private static final Set<String> GATEWAY_TOPICS =
      Set.of("status", "cmd", "reply", "event", "plugins");

  @Override
  public String pid() {
    return ReceiverConfig.PID;
  }

  @Override
  public Optional<String> objection(String key, String value) {
    if (!key.equals(NAME)) {
      return Optional.empty();
    }
    return GATEWAY_TOPICS.contains(value)
        ? Optional.of("must not be one of the gateway's own topics")
        : Names.objection(value);
  }
}
