package navgate.codec.binary;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import navgate.api.message.FieldInfo;

/**
 * What a stored integer stands for: {@code raw * times / per}, or one of some listed values.
 *
 * @param min NaN if the manual states no range
 */
record Meaning(
    double times, double per, String unit, double min, double max, Map<Long, Object> choices) {
  static final Meaning PLAIN = new Meaning(1, 1, "", Double.NaN, Double.NaN, Map.of());

  /** Marks an unlisted code where a bare number would be mistaken for a listed value. */
  private static final String CODE = "code ";

  private static final Pattern UNLISTED = Pattern.compile(CODE + "-?\\d{1,15}");

  Meaning scaled(double moreTimes, double morePer) {
    return new Meaning(times * moreTimes, per * morePer, unit, min, max, choices);
  }

  Meaning withUnit(String newUnit) {
    return new Meaning(times, per, newUnit, min, max, choices);
  }

  Meaning withRange(double least, double most) {
    return new Meaning(times, per, unit, least, most, choices);
  }

  Meaning withChoice(long code, Object value) {
    Map<Long, Object> more = new LinkedHashMap<>(choices);
    if (choices.containsValue(value) || more.put(code, value) != null) {
      throw new IllegalArgumentException(
          "code " + code + " or value " + value + " is listed twice");
    }
    return new Meaning(times, per, unit, min, max, more);
  }

  double number(long raw) {
    return raw * times / per;
  }

  Object value(long raw) {
    Object choice = choices.get(raw);
    if (choice != null) {
      return choice;
    }
    if (listsNumbers()) {
      return CODE + raw;
    }
    if (isWhole()) {
      return raw * (long) times;
    }
    return number(raw);
  }

  /** The integer that stands for a value, if any does. Fractions round to the nearest step. */
  OptionalLong raw(Object value) {
    for (Map.Entry<Long, Object> choice : choices.entrySet()) {
      if (same(choice.getValue(), value)) {
        return OptionalLong.of(choice.getKey());
      }
    }
    if (listsNumbers()) {
      return value instanceof String text && UNLISTED.matcher(text).matches()
          ? OptionalLong.of(Long.parseLong(text.substring(CODE.length())))
          : OptionalLong.empty();
    }
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      double steps = number.doubleValue() * per / times;
      boolean counted = times == 1 && per == 1;
      if (!counted || steps == Math.rint(steps)) {
        return OptionalLong.of(Math.round(steps));
      }
    }
    return OptionalLong.empty();
  }

  /** Whether the manual allows this integer. */
  boolean allows(long raw) {
    if (choices.containsKey(raw)) {
      return true;
    }
    if (Double.isNaN(min)) {
      return choices.isEmpty();
    }
    return raw >= Math.round(min * per / times) && raw <= Math.round(max * per / times);
  }

  FieldInfo info(String name, long leastRaw, long mostRaw) {
    if (choices.containsValue(true) && choices.size() == 2) {
      return FieldInfo.of(name, FieldInfo.Type.BOOLEAN);
    }
    FieldInfo.Type numeric = isWhole() ? FieldInfo.Type.INTEGER : FieldInfo.Type.NUMBER;
    FieldInfo info =
        FieldInfo.of(name, choices.isEmpty() ? numeric : FieldInfo.Type.CHOICE)
            .withUnit(unit)
            .withChoices(choices.values());
    if (Double.isNaN(min)) {
      return choices.isEmpty() ? info.withRange(number(leastRaw), number(mostRaw)) : info;
    }
    return info.withRange(Math.max(min, number(leastRaw)), Math.min(max, number(mostRaw)));
  }

  private boolean isWhole() {
    return per == 1 && times == Math.rint(times);
  }

  private boolean listsNumbers() {
    return choices.values().stream().anyMatch(Number.class::isInstance);
  }

  private static boolean same(Object listed, Object given) {
    return (listed instanceof Number a && given instanceof Number b)
        ? a.doubleValue() == b.doubleValue()
        : listed.equals(given);
  }
}
