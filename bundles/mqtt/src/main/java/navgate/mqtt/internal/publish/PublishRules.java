package navgate.mqtt.internal.publish;

import java.util.Optional;
import navgate.api.settings.SettingRules;
import org.osgi.service.component.annotations.Component;

/** Lets the publishing settings be changed remotely. Metatype checks all that there is to check. */
@Component
public final class PublishRules implements SettingRules {
  @Override
  public String pid() {
    return PublishConfig.PID;
  }

  @Override
  public Optional<String> objection(String key, String value) {
    return Optional.empty();
  }
}
