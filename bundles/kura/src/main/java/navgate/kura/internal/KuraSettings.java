package navgate.kura.internal;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import navgate.api.settings.SettingRules;
import org.eclipse.kura.configuration.ConfigurableComponent;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.osgi.service.metatype.annotations.Designate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The entry in Kura's web UI. A mistake in it is logged, and changes nothing. */
@Component(
    name = KuraConfig.PID,
    immediate = true,
    service = ConfigurableComponent.class,
    configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = KuraConfig.class)
public final class KuraSettings implements ConfigurableComponent {
  private static final Logger LOG = LoggerFactory.getLogger("navgate.kura");
  private static final String ANY_BUNDLE = "?";

  private final ConfigurationAdmin admin;
  private final NavgatePositionService positions;
  private final List<SettingRules> rules;

  @Activate
  public KuraSettings(
      @Reference ConfigurationAdmin admin,
      @Reference NavgatePositionService positions,
      @Reference(
              cardinality = ReferenceCardinality.AT_LEAST_ONE,
              policyOption = ReferencePolicyOption.GREEDY)
          List<SettingRules> rules,
      KuraConfig config) {
    this.admin = admin;
    this.positions = positions;
    this.rules = rules;
    // Under one name, the serial library's native code cannot be loaded again after an update.
    System.setProperty("jSerialComm.library.randomizeNativeName", "true");
    apply(config);
  }

  @Modified
  void apply(KuraConfig config) {
    try {
      Translation wanted = Translation.of(config, rules);
      positions.follow(Translation.text(config.follow()));
      admin
          .getConfiguration(Translation.GATEWAY_PID, ANY_BUNDLE)
          .updateIfDifferent(FrameworkUtil.asDictionary(wanted.gateway()));
      Configuration[] existing =
          admin.listConfigurations("(service.factoryPid=" + Translation.RECEIVER_PID + ")");
      for (Configuration receiver : existing == null ? new Configuration[0] : existing) {
        if (!wanted.receivers().containsKey(receiver.getPid().replaceFirst(".*~", ""))) {
          receiver.delete();
        }
      }
      for (Map.Entry<String, Map<String, Object>> receiver : wanted.receivers().entrySet()) {
        admin
            .getFactoryConfiguration(Translation.RECEIVER_PID, receiver.getKey(), ANY_BUNDLE)
            .updateIfDifferent(FrameworkUtil.asDictionary(receiver.getValue()));
      }
    } catch (IllegalArgumentException | IOException | InvalidSyntaxException e) {
      LOG.error("Navgate's settings are not applied: {}", e.getMessage());
    }
  }
}
