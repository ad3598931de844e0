package navgate.receiver.internal;

import java.util.Map;
import navgate.api.settings.Names;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/** Runs the receiver of one factory configuration, named as that configuration is. */
@Component(configurationPid = ReceiverConfig.PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = ReceiverConfig.class, factory = true)
public final class ConfiguredReceiver {
  private final Gateway gateway;
  private final String name;
  private final ReceiverThread thread;

  @Activate
  public ConfiguredReceiver(
      @Reference Gateway gateway, ReceiverConfig config, Map<String, Object> properties) {
    this.gateway = gateway;
    String pid = String.valueOf(properties.get("service.pid"));
    int tilde = pid.indexOf('~');
    name = tilde < 0 ? Names.ofPort(config.port()) : pid.substring(tilde + 1);
    thread =
        new ReceiverThread(new Receiver(ReceiverSpec.of(name, config), gateway, Ticker.SYSTEM));
  }

  @Deactivate
  void deactivate() {
    thread.close();
    gateway.forget(name);
  }
}
