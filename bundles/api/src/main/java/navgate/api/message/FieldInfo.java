package navgate.api.message;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/**
 * A field of a message or an argument of a command: enough to document it or draw a form for it.
 *
 * @param unit empty if it has none
 * @param min the least value of a number, or the fewest elements, characters or bytes
 * @param max the greatest value of a number, or the most elements, characters or bytes
 * @param choices the values that it can take, if they can be listed
 * @param members the fields of a group, or the one element of a list
 */
public record FieldInfo(
    String name,
    Type type,
    String unit,
    OptionalDouble min,
    OptionalDouble max,
    List<Object> choices,
    List<FieldInfo> members,
    boolean required) {

  /** The JSON form of a field's value. */
  public enum Type {
    INTEGER,
    NUMBER,
    BOOLEAN,
    CHOICE,
    TEXT,
    /** Bytes, as hexadecimal text. */
    HEX,
    GROUP,
    LIST;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public FieldInfo {
    choices = List.copyOf(choices);
    members = List.copyOf(members);
  }

  /** A required field with no unit or limits. */
  public static FieldInfo of(String name, Type type) {
    OptionalDouble none = OptionalDouble.empty();
    return new FieldInfo(name, type, "", none, none, List.of(), List.of(), true);
  }

  public FieldInfo withUnit(String unit) {
    return new FieldInfo(name, type, unit, min, max, choices, members, required);
  }

  public FieldInfo withRange(double least, double most) {
    return new FieldInfo(
        name,
        type,
        unit,
        OptionalDouble.of(least),
        OptionalDouble.of(most),
        choices,
        members,
        required);
  }

  public FieldInfo withChoices(Collection<?> values) {
    return new FieldInfo(name, type, unit, min, max, List.copyOf(values), members, required);
  }

  public FieldInfo withMembers(List<FieldInfo> fields) {
    return new FieldInfo(name, type, unit, min, max, choices, fields, required);
  }

  public FieldInfo optional() {
    return new FieldInfo(name, type, unit, min, max, choices, members, false);
  }

  /** This description as a map of plain values, with what does not apply left out. */
  public Map<String, Object> toPlain() {
    Map<String, Object> plain = new LinkedHashMap<>();
    plain.put("name", name);
    plain.put("type", type.toString());
    plain.put("unit", unit);
    min.ifPresent(least -> plain.put("min", least));
    max.ifPresent(most -> plain.put("max", most));
    plain.put("choices", choices);
    plain.put("members", members.stream().map(FieldInfo::toPlain).toList());
    plain.put("required", required);
    plain.values().removeAll(List.of("", List.of()));
    return plain;
  }

  /** What the field accepts, in words for an error message: "a number from -20 to 90 deg". */
  public String expectation() {
    String listed = choices.stream().map(String::valueOf).collect(Collectors.joining(", "));
    return switch (type) {
      case INTEGER -> "a whole number" + limits(" from ", unit);
      case NUMBER -> "a number" + limits(" from ", unit);
      case BOOLEAN -> "true or false";
      case CHOICE -> "one of " + listed + limits(", or a number from ", unit);
      case TEXT -> "text" + limits(" of ", "characters");
      case HEX -> "hexadecimal text" + limits(" of ", "bytes");
      case LIST -> "a list" + limits(" of ", "elements");
      case GROUP ->
          members.isEmpty()
              ? "an object"
              : members.stream()
                  .map(FieldInfo::name)
                  .collect(Collectors.joining(", ", "an object of ", ""));
    };
  }

  private String limits(String lead, String of) {
    if (min.isEmpty() || max.isEmpty()) {
      return "";
    }
    String range = plain(min.getAsDouble());
    if (!min.equals(max)) {
      range += " to " + plain(max.getAsDouble());
    }
    return (lead + range + " " + of).stripTrailing();
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
