package navgate.settings.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import navgate.api.command.Arguments;
import navgate.api.command.CommandException;
import navgate.api.settings.Names;
import navgate.api.settings.RemoteSettings;
import navgate.api.settings.SettingRules;

/** Files, remote settings and flags, each overriding the one before, and what they must fit. */
record Layers(Layer files, Layer remote, Layer flags, Map<String, Schema> schemas) {
  Layer local() {
    return files.overriddenBy(flags);
  }

  /** Everything, less the remote settings of any target for which they are not valid now. */
  Layer effective() {
    Set<Target> aside = setAside().keySet();
    Layer usable = Layer.empty();
    for (Target target : remote.targets().keySet()) {
      if (!aside.contains(target)) {
        usable.of(target).putAll(remoteOf(target));
      }
    }
    return files.overriddenBy(usable).overriddenBy(flags);
  }

  /** Why each target's remote settings cannot be used. A bad receiver does not cost the broker. */
  SortedMap<Target, String> setAside() {
    SortedMap<Target, String> reasons = new TreeMap<>();
    for (Target target : remote.targets().keySet()) {
      try {
        checkRemote(target);
      } catch (CommandException e) {
        reasons.put(target, String.valueOf(e.getMessage()));
      }
    }
    return reasons;
  }

  /** The targets that are configured, and those that run on their defaults. */
  SortedSet<Target> targets() {
    SortedSet<Target> targets = new TreeSet<>(effective().targets().keySet());
    targets.removeIf(target -> !schemas.containsKey(target.pid()));
    schemas.forEach(
        (pid, schema) -> {
          if (!schema.factory()) {
            targets.add(new Target(pid, Optional.empty()));
          }
        });
    return targets;
  }

  Layers withRemote(Target target, Map<String, Setting> settings) {
    Layer changed = Layer.empty().overriddenBy(remote);
    changed.targets().remove(target);
    if (!settings.isEmpty()) {
      changed.of(target).putAll(settings);
    }
    return new Layers(files, changed, flags, schemas);
  }

  Schema schema(Target target) throws CommandException {
    Schema schema = schemas.get(target.pid());
    if (schema == null || schema.factory() != target.name().isPresent()) {
      throw CommandException.invalid(
          Arguments.quote(target.toString())
              + " is not a target; there are "
              + String.join(
                  ", ",
                  schemas.entrySet().stream()
                      .map(known -> known.getKey() + (known.getValue().factory() ? "-NAME" : ""))
                      .toList()));
    }
    Optional<String> objection = target.name().flatMap(Names::objection);
    if (objection.isPresent()) {
      throw CommandException.invalid("the name in the target " + objection.get());
    }
    return schema;
  }

  /** Fails unless a target's remote settings are valid, and allowed, with the local ones. */
  void checkRemote(Target target) throws CommandException {
    Schema schema = schema(target);
    if (schema.rules().isEmpty()) {
      // Without its rules nobody knows which of its keys are local only.
      throw CommandException.denied(target + " can be set only in the gateway's own files");
    }
    Map<String, Setting> values = remoteOf(target);
    Map<String, Setting> merged = new LinkedHashMap<>(values);
    local().get(target).forEach(merged::putIfAbsent);
    try {
      schema.check(target, merged);
    } catch (InvalidSettingException e) {
      throw CommandException.invalid(e.problem());
    }
    RemoteSettings settings =
        new RemoteSettings(target.toString(), Layer.text(values), local().toText());
    for (SettingRules rules : schema.rules()) {
      Optional<String> objection = rules.remoteObjection(settings);
      if (objection.isPresent()) {
        throw CommandException.denied(objection.get());
      }
    }
  }

  /** A target's remote settings, without the keys that are not for remote settings to decide. */
  private Map<String, Setting> remoteOf(Target target) {
    Map<String, Setting> settings = new LinkedHashMap<>(remote.get(target));
    Schema schema = schemas.get(target.pid());
    settings.keySet().removeIf(key -> schema != null && schema.isLocalOnly(key));
    settings.keySet().removeAll(flags.get(target).keySet());
    return settings;
  }
}
