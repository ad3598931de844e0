package navgate.codec.sentence;

import navgate.api.message.FieldInfo;
import navgate.api.message.InvalidMessageException;
import navgate.codec.Values;
import org.jspecify.annotations.Nullable;

/** A cell of free text. */
final class Text extends Field {
  private final int maxLength;

  Text(String name, int maxLength) {
    super(name);
    this.maxLength = maxLength;
  }

  @Override
  FieldInfo info() {
    return FieldInfo.of(name, FieldInfo.Type.TEXT).withRange(1, maxLength);
  }

  @Override
  @Nullable Object read(Cells cells, int first, int width) {
    return cells.length(first) == 0 ? null : cells.text(first);
  }

  @Override
  String spell(String path, Object value) throws InvalidMessageException {
    if (!(value instanceof String text) || text.isEmpty() || text.length() > maxLength) {
      throw Values.refusal(path, info(), value);
    }
    if (text.contains(",") || !Syntax.isPayload(text)) {
      throw refusal(path, "printable ASCII without a comma, * or $", value);
    }
    return text;
  }
}
