package navgate.codec.sentence;

import navgate.api.message.FieldInfo;
import org.jspecify.annotations.Nullable;

/** A cell that is always the same, such as the {@code M} after a height. It has no value. */
final class Literal extends Field {
  private final String text;

  Literal(String text) {
    super("");
    this.text = text;
  }

  @Override
  FieldInfo info() {
    return FieldInfo.of(name, FieldInfo.Type.TEXT);
  }

  @Override
  @Nullable Object read(Cells cells, int first, int width) {
    return null;
  }

  @Override
  String spell(String path, Object value) {
    return text;
  }

  @Override
  String spellAbsent(String path) {
    return text;
  }
}
