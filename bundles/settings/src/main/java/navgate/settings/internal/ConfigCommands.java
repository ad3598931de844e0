package navgate.settings.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import navgate.api.command.Arguments;
import navgate.api.command.CommandException;
import navgate.api.command.CommandSpec;
import navgate.api.command.CommandSpec.Effect;
import navgate.api.command.GatewayCommands;
import navgate.api.command.Portable;
import navgate.api.command.Reply;
import navgate.api.message.FieldInfo;
import navgate.api.settings.SettingRules;

/** The commands that read and change the gateway's settings. */
final class ConfigCommands implements GatewayCommands {
  static final int MAX_ADDED = 16;
  private static final int MAX_VALUE_LENGTH = 4096;
  private static final FieldInfo TARGET = Portable.text("target");
  private static final List<CommandSpec> COMMANDS =
      List.of(
          CommandSpec.of(
              "getConfig",
              Effect.ACTION,
              "Show each setting and where it comes from, for one target or all",
              TARGET.optional()),
          CommandSpec.of(
              "setConfig",
              Effect.SETTING,
              "Change and store settings of a target such as navgate.mqtt or navgate.receiver-NAME",
              TARGET,
              FieldInfo.of("settings", FieldInfo.Type.GROUP)),
          CommandSpec.of(
              "resetConfig",
              Effect.SETTING,
              "Forget what was set remotely for a target, or for one key of it",
              TARGET,
              Portable.text("key").optional()));

  private final Settings settings;

  ConfigCommands(Settings settings) {
    this.settings = settings;
  }

  @Override
  public List<CommandSpec> commands() {
    return COMMANDS;
  }

  @Override
  public Reply run(String command, Arguments arguments) throws CommandException {
    if (!arguments.has("target")) {
      return Reply.confirmed(ConfigView.ofAll(settings.layers()));
    }
    Target target = Target.parse(arguments.text("target"));
    Layers layers =
        switch (command) {
          case "getConfig" -> requireKnown(settings.layers(), target);
          case "setConfig" ->
              settings.change(now -> set(now, target, arguments.object("settings")));
          case "resetConfig" -> settings.change(now -> reset(now, target, arguments));
          default -> throw CommandException.unsupported("there is no " + Arguments.quote(command));
        };
    return Reply.confirmed(ConfigView.of(layers, Set.of(target)));
  }

  private static Layers requireKnown(Layers layers, Target target) throws CommandException {
    if (!layers.targets().contains(target) && layers.remote().get(target).isEmpty()) {
      throw CommandException.invalid(
          Arguments.quote(target.toString()) + " is not configured; there are " + layers.targets());
    }
    return layers;
  }

  private static Layers set(Layers now, Target target, Map<String, Object> given)
      throws CommandException {
    Schema schema = now.schema(target);
    if (given.isEmpty()) {
      throw CommandException.invalid("settings is empty; resetConfig takes a setting back");
    }
    Map<String, Setting> remote = new LinkedHashMap<>(now.remote().get(target));
    for (Map.Entry<String, Object> entry : given.entrySet()) {
      String key = entry.getKey();
      Setting flag = now.flags().get(target).get(key);
      if (schema.isLocalOnly(key)) {
        throw CommandException.denied(key + " can be set only in the gateway's own files");
      }
      if (flag != null) {
        throw CommandException.denied(key + " is fixed by the flag " + flag.origin());
      }
      remote.put(key, Setting.remote(text(Arguments.quote(key), entry.getValue())));
    }
    Layers next = now.withRemote(target, remote);
    next.checkRemote(target);
    if (added(next) > Math.max(MAX_ADDED, added(now))) {
      throw CommandException.denied("at most " + MAX_ADDED + " receivers can be added remotely");
    }
    return tried(now, next, target);
  }

  private static Layers reset(Layers now, Target target, Arguments arguments)
      throws CommandException {
    requireKnown(now, target);
    Map<String, Setting> kept = new LinkedHashMap<>();
    if (arguments.has("key")) {
      String key = arguments.text("key");
      kept.putAll(now.remote().get(target));
      if (kept.remove(key) == null && !now.schema(target).has(key)) {
        throw CommandException.invalid(Arguments.quote(key) + " is not a setting of " + target);
      }
    }
    Layers next = now.withRemote(target, kept);
    if (!kept.isEmpty()) {
      next.checkRemote(target);
    }
    return tried(now, next, target);
  }

  private static long added(Layers layers) {
    Set<Target> local = layers.local().targets().keySet();
    return layers.remote().targets().keySet().stream()
        .filter(target -> target.name().isPresent() && !local.contains(target))
        .count();
  }

  private static Layers tried(Layers now, Layers next, Target target) throws CommandException {
    Schema schema = next.schemas().get(target.pid());
    if (schema == null || !next.targets().contains(target)) {
      return next;
    }
    Map<String, String> before = schema.withDefaults(now.effective().get(target));
    Map<String, String> after = schema.withDefaults(next.effective().get(target));
    for (SettingRules rules : schema.rules()) {
      Optional<String> failure = rules.trial(before, after);
      if (failure.isPresent()) {
        throw CommandException.rejected(failure.get() + "; nothing was changed");
      }
    }
    return next;
  }

  /** A JSON value as a file would spell it. Errors leave it out, since it may be a password. */
  private static String text(String key, Object value) throws CommandException {
    String text = value instanceof List<?> list ? joined(key, list) : scalar(key, value);
    if (text.length() > MAX_VALUE_LENGTH || text.chars().anyMatch(Character::isISOControl)) {
      throw CommandException.invalid(
          key + " must be one line of at most " + MAX_VALUE_LENGTH + " characters");
    }
    return text;
  }

  private static String joined(String key, Collection<?> list) throws CommandException {
    List<String> elements = new ArrayList<>();
    for (Object element : list) {
      String text = scalar(key, element);
      if (text.contains(",")) {
        throw CommandException.invalid(key + " must have no comma within an element");
      }
      elements.add(text);
    }
    return String.join(",", elements);
  }

  private static String scalar(String key, Object value) throws CommandException {
    if (value instanceof Map || value instanceof List) {
      throw CommandException.invalid(key + " must be text, a number, a boolean or a list of them");
    }
    return value instanceof Double number && Double.isFinite(number)
        ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString()
        : value.toString();
  }
}
