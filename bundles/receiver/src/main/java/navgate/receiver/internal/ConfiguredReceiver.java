package navgate.receiver.internal;

import java.util.Map;
import java.util.Optional;
import navgate.api.settings.Names;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the receiver of one factory configuration, or those of its glob. */
@Component(configurationPid = ReceiverConfig.PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = ReceiverConfig.class, factory = true)
public final class ConfiguredReceiver {
  private static final Logger LOG = LoggerFactory.getLogger("receiver");

  private final Optional<Running> running;

  @Activate
  public ConfiguredReceiver(
      @Reference Gateway gateway, ReceiverConfig config, Map<String, Object> properties) {
    String pid = String.valueOf(properties.get("service.pid"));
    int tilde = pid.indexOf('~');
    String name = tilde < 0 ? Names.ofPort(config.port()) : pid.substring(tilde + 1);
    running =
        Glob.in(config.port())
            .<Running>map(glob -> new GlobWatcher(glob, config, gateway))
            .or(() -> gateway.roster.start(new ReceiverSpec(name, config.port(), true, config)));
    if (running.isEmpty()) {
      LOG.error("{} is not started: another receiver is already called {}", config.port(), name);
    }
  }

  @Deactivate
  void deactivate() {
    running.ifPresent(Running::close);
  }
}
