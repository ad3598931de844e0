package navgate.settings.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The settings from one source. A later layer overrides an earlier one key by key. */
record Layer(SortedMap<Target, Map<String, Setting>> targets) {
  static Layer empty() {
    return new Layer(new TreeMap<>());
  }

  /** Reads the launcher's lines of flag, target, key and value, which are separated by tabs. */
  static Layer ofFlags(String lines) {
    Layer flags = empty();
    lines
        .lines()
        .map(line -> line.split("\t", 4))
        .forEach(
            part -> flags.of(Target.parse(part[1])).put(part[2], new Setting(part[3], part[0])));
    return flags;
  }

  /** A target's settings, to read or change. The target exists from now on. */
  Map<String, Setting> of(Target target) {
    return targets.computeIfAbsent(target, absent -> new LinkedHashMap<>());
  }

  /** A target's settings, to read. */
  Map<String, Setting> get(Target target) {
    return targets.getOrDefault(target, Map.of());
  }

  /** The values alone, by target and key. */
  Map<String, Map<String, String>> toText() {
    Map<String, Map<String, String>> text = new TreeMap<>();
    targets.forEach((target, settings) -> text.put(target.toString(), text(settings)));
    return text;
  }

  static Map<String, String> text(Map<String, Setting> settings) {
    Map<String, String> text = new TreeMap<>();
    settings.forEach((key, setting) -> text.put(key, setting.value()));
    return text;
  }

  Layer overriddenBy(Layer later) {
    Layer merged = empty();
    for (Layer layer : List.of(this, later)) {
      layer.targets.forEach((target, settings) -> merged.of(target).putAll(settings));
    }
    return merged;
  }
}
