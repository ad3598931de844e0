package navgate.mqtt.internal.publish;

import java.util.Optional;
import java.util.stream.Stream;
import navgate.api.settings.Names;
import navgate.api.settings.SettingRules;
import org.osgi.service.component.annotations.Component;

/** Lets the publishing settings be changed remotely. Metatype checks the numbers. */
@Component
public final class PublishRules implements SettingRules {
  @Override
  public String pid() {
    return PublishConfig.PID;
  }

  @Override
  public Optional<String> objection(String key, String value) {
    if (!key.equals("homeAssistantPrefix") || value.isEmpty()) {
      return Optional.empty();
    }
    return Stream.of(value.split("/", -1))
        .flatMap(level -> Names.objection(level).stream())
        .findFirst()
        .map(objection -> objection + ", in each topic level");
  }
}
