package navgate.codec.sentence;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import navgate.api.message.InvalidMessageException;
import org.jspecify.annotations.Nullable;

/** Keeps a field's own text where encoding its value would give another: "1.30" for "1.3". */
final class Spelling {
  private Spelling() {}

  /** Whether encoding this value gives this text. */
  static boolean isOurs(Field field, @Nullable Object value, String text) {
    try {
      return field.write(field.name, value).equals(text);
    } catch (InvalidMessageException e) {
      return false; // A receiver sent what the manual does not allow: only its own text will do.
    }
  }

  /** The kept text if it still says what the value does, or else our own. */
  static String write(Field field, @Nullable Object value, @Nullable Object kept)
      throws InvalidMessageException {
    if (kept instanceof String text && Syntax.isPayload(text)) {
      Cells cells = Cells.of(text);
      boolean fits = spansNothing(field, text) || field.canSpan(cells.count());
      if (fits && same(field.read(cells, 0, cells.count()), value)) {
        return text;
      }
    }
    return field.write(field.name, value);
  }

  /** Whether a text stands for no cells, rather than for one that is empty. */
  static boolean spansNothing(Field field, String text) {
    return text.isEmpty() && field.canSpan(0);
  }

  /** Equality, but for the types of numbers, which JSON does not keep. */
  static boolean same(@Nullable Object ours, @Nullable Object given) {
    if (ours instanceof Number a && given instanceof Number b) {
      return a.doubleValue() == b.doubleValue();
    }
    if (ours instanceof List<?> a && given instanceof List<?> b) {
      return a.size() == b.size()
          && IntStream.range(0, a.size()).allMatch(i -> same(a.get(i), b.get(i)));
    }
    if (ours instanceof Map<?, ?> a && given instanceof Map<?, ?> b) {
      return a.size() == b.size()
          && a.entrySet().stream().allMatch(e -> same(e.getValue(), b.get(e.getKey())));
    }
    return Objects.equals(ours, given);
  }
}
