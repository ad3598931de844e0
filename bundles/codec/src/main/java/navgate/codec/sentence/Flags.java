package navgate.codec.sentence;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import navgate.api.message.FieldInfo;
import navgate.api.message.InvalidMessageException;
import navgate.codec.Values;
import org.jspecify.annotations.Nullable;

/** A hexadecimal cell whose bits have names, shown as an object of booleans. */
final class Flags extends Field {
  private final Notation notation;
  private final List<FieldInfo> bits;

  Flags(String name, int digits, List<String> bitNames) {
    super(name);
    notation = new Notation(16, digits, 0, 0);
    bits = bitNames.stream().map(n -> FieldInfo.of(n, FieldInfo.Type.BOOLEAN).optional()).toList();
  }

  @Override
  FieldInfo info() {
    return FieldInfo.of(name, FieldInfo.Type.GROUP).withMembers(bits);
  }

  @Override
  @Nullable Object read(Cells cells, int first, int width) {
    long word = cells.hex(first);
    if (word == Cells.NONE) {
      return null;
    }
    Map<String, Object> flags = new LinkedHashMap<>();
    for (int bit = 0; bit < bits.size(); bit++) {
      flags.put(bits.get(bit).name(), (word >> bit & 1) != 0);
    }
    return Collections.unmodifiableMap(flags);
  }

  @Override
  String spell(String path, Object value) throws InvalidMessageException {
    if (!(value instanceof Map<?, ?> flags)) {
      throw Values.refusal(path, info(), value);
    }
    Values.requireKnown(path + ".", flags, bits);
    long word = 0;
    for (int bit = 0; bit < bits.size(); bit++) {
      FieldInfo flag = bits.get(bit);
      Object set = flags.get(flag.name());
      if (set != null && !(set instanceof Boolean)) {
        throw Values.refusal(path + "." + flag.name(), flag, set);
      }
      word |= Objects.equals(set, true) ? 1L << bit : 0;
    }
    return notation.write((double) word);
  }
}
