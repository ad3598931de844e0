package navgate.settings.internal;

import java.io.IOException;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.cm.Configuration;
import org.osgi.service.cm.ConfigurationAdmin;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Hands settings to Config Admin: all of them if all are valid, and otherwise none. */
final class Configurator implements Settings.Destination {
  private static final Logger LOG = LoggerFactory.getLogger("settings");
  private static final String ANY_BUNDLE = "?";

  private final ConfigurationAdmin admin;
  private Map<Target, Map<String, Object>> applied = Map.of();
  private Set<String> warned = Set.of();

  Configurator(ConfigurationAdmin admin) {
    this.admin = admin;
  }

  @Override
  public void apply(Layer layer, Map<String, Schema> schemas)
      throws InvalidSettingException, IOException {
    Map<Target, Map<String, Object>> checked = check(layer, schemas);
    for (Target target : applied.keySet()) {
      if (!checked.containsKey(target)) {
        configuration(target).delete();
      }
    }
    for (Map.Entry<Target, Map<String, Object>> entry : checked.entrySet()) {
      if (!entry.getValue().equals(applied.get(entry.getKey()))) {
        configuration(entry.getKey()).update(FrameworkUtil.asDictionary(entry.getValue()));
      }
    }
    applied = checked;
  }

  private Map<Target, Map<String, Object>> check(Layer layer, Map<String, Schema> schemas)
      throws InvalidSettingException {
    Map<Target, Map<String, Object>> checked = new TreeMap<>();
    Map<String, String> warnings = new TreeMap<>();
    schemas.forEach(
        (pid, schema) -> {
          if (!schema.factory()) {
            checked.put(new Target(pid, Optional.empty()), Map.of());
          }
        });
    for (Map.Entry<Target, Map<String, Setting>> entry : layer.targets().entrySet()) {
      Schema schema = schemas.get(entry.getKey().pid());
      if (schema != null) {
        checked.put(entry.getKey(), schema.check(entry.getKey(), entry.getValue()));
      } else if (!entry.getValue().isEmpty()) {
        String unread = "no installed bundle reads " + entry.getKey();
        warnings.put(unread, "; there are " + schemas.keySet());
      }
    }
    if (checked.keySet().stream().noneMatch(target -> target.name().isPresent())) {
      warnings.put(
          "no receiver is configured", ": give --port, or write config/navgate.receiver-NAME.cfg");
    }
    warnings.forEach(
        (problem, advice) -> {
          if (!warned.contains(problem)) {
            LOG.warn("{}{}", problem, advice);
          }
        });
    warned = new HashSet<>(warnings.keySet());
    return checked;
  }

  private Configuration configuration(Target target) throws IOException {
    return target.name().isPresent()
        ? admin.getFactoryConfiguration(target.pid(), target.name().get(), ANY_BUNDLE)
        : admin.getConfiguration(target.pid(), ANY_BUNDLE);
  }
}
