package navgate.gpsd.internal;

import java.util.Optional;
import java.util.Set;
import navgate.api.settings.ListenAddress;
import navgate.api.settings.SettingRules;
import org.osgi.service.component.annotations.Component;

/** Checks the gpsd settings. */
@Component
public final class GpsdRules implements SettingRules {
  private static final String LISTEN = "listen";

  @Override
  public String pid() {
    return GpsdConfig.PID;
  }

  @Override
  public Optional<String> objection(String key, String value) {
    return key.equals(LISTEN) && !value.isEmpty()
        ? ListenAddress.objection(value)
        : Optional.empty();
  }

  /** The protocol has no login, so the address decides who may follow the vehicle. */
  @Override
  public Set<String> localOnly() {
    return Set.of(LISTEN);
  }
}
