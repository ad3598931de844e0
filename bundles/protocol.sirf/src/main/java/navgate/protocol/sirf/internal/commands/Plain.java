package navgate.protocol.sirf.internal.commands;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Reads the plain values of a decoded message or a stored record. */
final class Plain {
  private Plain() {}

  static long integer(Map<String, Object> values, String name) {
    return ((Number) Objects.requireNonNull(values.get(name), name)).longValue();
  }

  static String text(Map<String, Object> values, String name) {
    return String.valueOf(values.get(name));
  }

  static boolean isSet(Map<String, Object> values, String name) {
    return Objects.equals(values.get(name), true);
  }

  /** Empty if there is none. */
  @SuppressWarnings("unchecked") // Plain values are keyed by text.
  static Map<String, Object> group(Map<String, Object> values, String name) {
    return (Map<String, Object>) values.getOrDefault(name, Map.of());
  }

  /** Empty if there are none. */
  @SuppressWarnings("unchecked") // Plain values are keyed by text.
  static List<Map<String, Object>> groups(Map<String, Object> values, String name) {
    return (List<Map<String, Object>>) values.getOrDefault(name, List.of());
  }
}
