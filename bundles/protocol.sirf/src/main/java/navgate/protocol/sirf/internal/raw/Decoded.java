package navgate.protocol.sirf.internal.raw;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Typed access to the values that a layout has read, for derivations. */
record Decoded(Map<?, ?> values) {
  Object get(String name) {
    return Objects.requireNonNull(values.get(name), name);
  }

  long integer(String name) {
    return ((Number) get(name)).longValue();
  }

  /** NaN for a floating-point field that is shown as its bits because it is not finite. */
  double number(String name) {
    return get(name) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  boolean isSet(String name) {
    return (Boolean) get(name);
  }

  byte[] bytes(String name) {
    return HexFormat.of().parseHex((String) get(name));
  }

  Decoded group(String name) {
    return new Decoded((Map<?, ?>) get(name));
  }

  List<Decoded> groups(String name) {
    return ((List<?>) get(name)).stream().map(group -> new Decoded((Map<?, ?>) group)).toList();
  }

  long[] integers(String name) {
    return ((List<?>) get(name)).stream().mapToLong(n -> ((Number) n).longValue()).toArray();
  }
}
