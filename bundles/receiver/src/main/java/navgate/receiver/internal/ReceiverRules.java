package navgate.receiver.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import navgate.api.settings.Names;
import navgate.api.settings.SettingRules;
import navgate.geodesy.Datums;
import navgate.stream.Catalogs;
import navgate.stream.Plugins;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Checks the settings of one receiver. */
@Component
public final class ReceiverRules implements SettingRules {
  private static final Set<String> GATEWAY_TOPICS =
      Set.of("status", "cmd", "reply", "event", "plugins");

  private final Supplier<Plugins> plugins;

  @Activate
  public ReceiverRules(@Reference Gateway gateway) {
    plugins = gateway::plugins;
  }

  @Override
  public String pid() {
    return ReceiverConfig.PID;
  }

  @Override
  public Optional<String> objection(String key, String value) {
    return switch (key) {
      case NAME ->
          GATEWAY_TOPICS.contains(value)
              ? Optional.of("must not be one of the gateway's own topics")
              : Names.objection(value);
      case "datum" -> Datums.objection(value);
      case "dialect" -> dialectObjection(value);
      default -> Optional.empty();
    };
  }

  /** With no dialects installed any name passes, so that removing a plugin cannot stop a start. */
  private Optional<String> dialectObjection(String dialect) {
    List<String> known = new Catalogs(plugins.get()).dialects();
    return known.size() < 2 || known.contains(dialect)
        ? Optional.empty()
        : Optional.of("must be one of " + String.join(", ", known));
  }
}
