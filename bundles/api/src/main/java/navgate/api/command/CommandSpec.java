package navgate.api.command;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import navgate.api.message.FieldInfo;

/** What a command is called and what it takes. */
public record CommandSpec(String name, Effect effect, String summary, List<FieldInfo> arguments) {
  /** What running it does. */
  public enum Effect {
    /** It changes nothing that lasts. */
    ACTION,
    /** It sets something, and can be repeated: it may be part of a stored profile. */
    SETTING,
    /** It loses data, or may cut the receiver off: the gateway's own files must allow it. */
    DESTRUCTIVE
  }

  public CommandSpec {
    arguments = List.copyOf(arguments);
  }

  public static CommandSpec of(String name, Effect effect, String summary, FieldInfo... arguments) {
    return new CommandSpec(name, effect, summary, List.of(arguments));
  }

  /** The same command with one argument narrowed to what a protocol can do. */
  public CommandSpec narrowing(String argument, UnaryOperator<FieldInfo> narrow) {
    return new CommandSpec(
        name,
        effect,
        summary,
        arguments.stream().map(a -> a.name().equals(argument) ? narrow.apply(a) : a).toList());
  }

  /** The same command without optional arguments that a protocol has no use for. */
  public CommandSpec without(String... unusable) {
    return new CommandSpec(
        name,
        effect,
        summary,
        arguments.stream().filter(a -> !List.of(unusable).contains(a.name())).toList());
  }

  /** An entry of {@code listCommands}. */
  public Map<String, Object> toPlain() {
    Map<String, Object> plain = new LinkedHashMap<>();
    plain.put("name", name);
    plain.put("summary", summary);
    plain.put("effect", effect.name().toLowerCase(Locale.ROOT));
    plain.put("args", arguments.stream().map(FieldInfo::toPlain).toList());
    return plain;
  }
}
