package navgate.protocol.zodiac.internal;

import java.util.List;
import java.util.Map;
import navgate.api.bytes.ByteView;
import navgate.api.message.FieldInfo;
import navgate.api.message.InvalidMessageException;
import navgate.codec.MessageLayout;
import navgate.codec.binary.Layout;

/** A layout with a rule for encoding that its table cannot state. */
record CheckedLayout(Layout layout, Rule rule) implements MessageLayout {
  /** Sees the fields before the table has checked them. */
  interface Rule {
    void check(Map<String, Object> fields) throws InvalidMessageException;
  }

  @Override
  public List<FieldInfo> fields() {
    return layout.fields();
  }

  @Override
  public int leftOver(ByteView payload) {
    return layout.leftOver(payload);
  }

  @Override
  public Map<String, Object> read(ByteView payload, Map<String, Object> wire) {
    return layout.read(payload, wire);
  }

  @Override
  public byte[] write(Map<String, Object> fields, Map<String, Object> wire)
      throws InvalidMessageException {
    rule.check(fields);
    return layout.write(fields, wire);
  }
}
