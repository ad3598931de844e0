package navgate.dashboard.internal;

import java.io.IOException;
import navgate.mqtt.BrokerAccess;
import navgate.mqtt.Uplink;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Starts the dashboard if it has an address. Otherwise nothing more of this bundle is loaded. */
@Component(configurationPid = HttpConfig.PID, configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = HttpConfig.class)
public final class Dashboard {
  private static final Logger LOG = LoggerFactory.getLogger("dashboard");

  private @Nullable Site site;

  @Activate
  public Dashboard(
      BundleContext context,
      HttpConfig config,
      @Reference BrokerAccess broker,
      @Reference Uplink uplink) {
    if (!config.listen().isEmpty()) {
      try {
        site = new Site(context, config, broker, uplink);
        LOG.info("listening on {}", config.listen());
      } catch (IOException e) {
        LOG.error(
            "cannot listen on {}: {}; running without the dashboard",
            config.listen(),
            e.getMessage());
      }
    }
  }

  @Deactivate
  void deactivate() {
    if (site != null) {
      site.stop();
    }
  }
}
