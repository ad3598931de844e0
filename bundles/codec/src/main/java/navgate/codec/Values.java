package navgate.codec;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import navgate.api.message.FieldInfo;
import navgate.api.message.InvalidMessageException;

/** Checks values given for encoding, so that every refusal names the field and what it accepts. */
public final class Values {
  private static final int MAX_QUOTED = 60;

  private Values() {}

  public static InvalidMessageException refusal(String path, FieldInfo field, Object value) {
    return new InvalidMessageException(
        path + " must be " + field.expectation() + ", not " + quote(value));
  }

  public static InvalidMessageException missing(String path, FieldInfo field) {
    return new InvalidMessageException(path + " is missing: give " + field.expectation());
  }

  /** Refuses a name that is not one of the fields'. */
  public static void requireKnown(String prefix, Map<?, ?> given, List<FieldInfo> fields)
      throws InvalidMessageException {
    List<String> names = fields.stream().map(FieldInfo::name).toList();
    for (Object name : given.keySet()) {
      if (!names.contains(String.valueOf(name))) {
        String known =
            names.isEmpty() ? "it has none" : "the fields are " + String.join(", ", names);
        throw new InvalidMessageException(quote(prefix + name) + " is not a field: " + known);
      }
    }
  }

  /** A finite number. */
  public static double number(String path, FieldInfo field, Object value)
      throws InvalidMessageException {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return number.doubleValue();
    }
    throw refusal(path, field, value);
  }

  /** A whole number from 0 to {@code max} in a map of header values, or else the default. */
  public static int headerValue(Map<String, Object> header, String name, int max, int fallback)
      throws InvalidMessageException {
    FieldInfo field = FieldInfo.of(name, FieldInfo.Type.INTEGER).withRange(0, max);
    Object given = header.getOrDefault(name, fallback);
    double value = number(name, field, given);
    if (value < 0 || value > max || value != Math.rint(value)) {
      throw refusal(name, field, given);
    }
    return (int) value;
  }

  public static byte[] hex(String path, Object value) throws InvalidMessageException {
    if (value instanceof String text
        && text.length() % 2 == 0
        && text.chars().allMatch(HexFormat::isHexDigit)) {
      return HexFormat.of().parseHex(text);
    }
    throw refusal(path, FieldInfo.of(path, FieldInfo.Type.HEX), value);
  }

  /** A value for an error message: shortened, and on one line. */
  public static String quote(Object value) {
    String text = String.valueOf(value).replaceAll("\\p{Cntrl}", "?");
    if (text.length() > MAX_QUOTED) {
      text = text.substring(0, MAX_QUOTED) + "...";
    }
    return value instanceof String ? '"' + text + '"' : text;
  }
}
