package navgate.settings.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import navgate.api.settings.Secrets;
import org.jspecify.annotations.Nullable;
import org.osgi.service.metatype.AttributeDefinition;

/** Settings as a reply shows them: typed, each with its source, and without secrets. */
final class ConfigView {
  private ConfigView() {}

  static Map<String, Object> ofAll(Layers layers) {
    Set<Target> all = new TreeSet<>(layers.targets());
    all.addAll(layers.remote().targets().keySet());
    return of(layers, all);
  }

  static Map<String, Object> of(Layers layers, Set<Target> wanted) {
    Layer effective = layers.effective();
    Map<String, Object> config = new LinkedHashMap<>();
    for (Target target : layers.targets()) {
      Schema schema = layers.schemas().get(target.pid());
      if (schema != null && wanted.contains(target)) {
        config.put(target.toString(), describe(schema, effective.get(target)));
      }
    }
    Map<String, Object> setAside = new TreeMap<>();
    layers
        .setAside()
        .forEach(
            (target, why) -> {
              if (wanted.contains(target)) {
                setAside.put(target.toString(), why);
              }
            });
    return setAside.isEmpty()
        ? Map.of("config", config)
        : Map.of("config", config, "setAside", setAside);
  }

  private static Map<String, Object> describe(Schema schema, Map<String, Setting> settings) {
    Map<String, String> values = schema.withDefaults(settings);
    Map<String, Object> described = new LinkedHashMap<>();
    for (AttributeDefinition attribute : schema.attributes()) {
      String key = attribute.getID();
      Map<String, Object> entry = new LinkedHashMap<>();
      if (attribute.getType() == AttributeDefinition.PASSWORD) {
        entry.put("secret", true);
      } else {
        entry.put("value", plain(attribute, Secrets.redact(values.getOrDefault(key, ""))));
      }
      entry.put("source", source(settings.get(key)));
      if (schema.isLocalOnly(key)) {
        entry.put("localOnly", true);
      }
      described.put(key, entry);
    }
    return described;
  }

  private static String source(@Nullable Setting setting) {
    return setting == null ? "default" : setting.source();
  }

  private static Object plain(AttributeDefinition attribute, String text) {
    if (attribute.getCardinality() == 0) {
      return text.isEmpty() ? text : Schema.convert(attribute, text);
    }
    return text.isEmpty()
        ? List.of()
        : Arrays.stream(text.split(",", -1))
            .map(element -> Schema.convert(attribute, element.strip()))
            .toList();
  }
}
