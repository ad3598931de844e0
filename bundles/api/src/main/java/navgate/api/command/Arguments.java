package navgate.api.command;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import navgate.api.message.FieldInfo;

/** A command's arguments, known to fit its {@link CommandSpec}. */
public final class Arguments {
  private static final int MAX_QUOTED = 60;

  private final Map<String, Object> values;

  private Arguments(Map<String, Object> values) {
    this.values = values;
  }

  /** A group declared without members takes any object, and a list any elements. */
  public static Arguments check(CommandSpec spec, Map<String, Object> given)
      throws CommandException {
    List<String> names = spec.arguments().stream().map(FieldInfo::name).toList();
    for (String name : given.keySet()) {
      if (!names.contains(name)) {
        throw CommandException.invalid(
            spec.name()
                + " has no argument "
                + quote(name)
                + (names.isEmpty() ? "" : "; it takes " + String.join(", ", names)));
      }
    }
    for (FieldInfo argument : spec.arguments()) {
      Object value = given.get(argument.name());
      if (value == null && argument.required()) {
        throw CommandException.invalid(
            argument.name() + " is missing: give " + argument.expectation());
      }
      if (value != null && !fits(argument, value)) {
        throw CommandException.invalid(
            argument.name() + " must be " + argument.expectation() + ", not " + quote(value));
      }
    }
    return new Arguments(Map.copyOf(given));
  }

  /** A value from a request, for an error message: shortened, and on one line. */
  public static String quote(Object value) {
    String text = value.toString().replaceAll("\\p{Cntrl}", "?");
    text = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
    return value instanceof String ? '"' + text + '"' : text;
  }

  private static boolean fits(FieldInfo field, Object value) {
    return switch (field.type()) {
      case NUMBER -> value instanceof Number n && inRange(field, n.doubleValue());
      case INTEGER ->
          value instanceof Number n && n.doubleValue() % 1 == 0 && inRange(field, n.doubleValue());
      case BOOLEAN -> value instanceof Boolean;
      case CHOICE ->
          field.choices().stream().anyMatch(choice -> choice.toString().equals(value.toString()));
      // An ID such as 41 is text, but nobody should have to quote it.
      case TEXT, HEX ->
          (value instanceof String || value instanceof Long)
              && inRange(field, value.toString().length());
      case GROUP -> value instanceof Map;
      case LIST -> value instanceof List<?> list && inRange(field, list.size());
    };
  }

  private static boolean inRange(FieldInfo field, double value) {
    return value >= field.min().orElse(-Double.MAX_VALUE)
        && value <= field.max().orElse(Double.MAX_VALUE);
  }

  public boolean has(String name) {
    return values.containsKey(name);
  }

  public String text(String name) {
    return get(name).toString();
  }

  public String text(String name, String fallback) {
    return has(name) ? text(name) : fallback;
  }

  public double number(String name) {
    return Double.parseDouble(text(name));
  }

  public double number(String name, double fallback) {
    return has(name) ? number(name) : fallback;
  }

  public int integer(String name) {
    return (int) number(name);
  }

  public int integer(String name, int fallback) {
    return has(name) ? integer(name) : fallback;
  }

  /** False if it was left out. */
  public boolean isTrue(String name) {
    return has(name) && (Boolean) get(name);
  }

  /** Empty if it was left out. */
  @SuppressWarnings("unchecked") // Requests are JSON, whose keys are text.
  public Map<String, Object> object(String name) {
    return (Map<String, Object>) values.getOrDefault(name, Map.of());
  }

  private Object get(String name) {
    return Objects.requireNonNull(values.get(name), () -> name + " is optional and was left out");
  }
}
