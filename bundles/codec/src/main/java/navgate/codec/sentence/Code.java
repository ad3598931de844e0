package navgate.codec.sentence;

import java.util.LinkedHashMap;
import java.util.Map;
import navgate.api.message.FieldInfo;
import navgate.api.message.InvalidMessageException;
import navgate.codec.Values;
import org.jspecify.annotations.Nullable;

/** A cell that holds one of some listed codes. An unlisted one is read as its text. */
public final class Code extends Field {
  private final Map<String, Object> values;

  Code(String name, Map<String, Object> values) {
    super(name);
    this.values = values;
  }

  /** Names one code. */
  public Code named(String code, String valueName) {
    return with(code, valueName);
  }

  /** One code is true and another false, as {@code A} and {@code V} often are. */
  public Code bool(String yes, String no) {
    return with(yes, true).with(no, false);
  }

  private Code with(String code, Object value) {
    Map<String, Object> more = new LinkedHashMap<>(values);
    more.put(code, value);
    return new Code(name, more);
  }

  @Override
  FieldInfo info() {
    return values.containsValue(true)
        ? FieldInfo.of(name, FieldInfo.Type.BOOLEAN)
        : FieldInfo.of(name, FieldInfo.Type.CHOICE).withChoices(values.values());
  }

  @Override
  @Nullable Object read(Cells cells, int first, int width) {
    String code = cells.text(first);
    return code.isEmpty() ? null : values.getOrDefault(code, code);
  }

  @Override
  String spell(String path, Object value) throws InvalidMessageException {
    for (Map.Entry<String, Object> entry : values.entrySet()) {
      if (entry.getValue().equals(value)) {
        return entry.getKey();
      }
    }
    throw Values.refusal(path, info(), value);
  }
}
