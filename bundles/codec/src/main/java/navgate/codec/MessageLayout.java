package navgate.codec;

import java.util.List;
import java.util.Map;
import navgate.api.bytes.ByteView;
import navgate.api.message.FieldInfo;
import navgate.api.message.InvalidMessageException;

/** The fields of a payload, in order. */
public interface MessageLayout {
  /** What {@link #leftOver} returns for a payload that is some other message. */
  int OTHER_MESSAGE = -1;

  /** What {@link #leftOver} returns for a payload that ends early or cannot be read. */
  int MALFORMED = -2;

  List<FieldInfo> fields();

  /** How much of the payload lies past this layout, or one of the constants. Builds no values. */
  int leftOver(ByteView payload);

  /** Reads a payload that fits, adding to {@code wire} whatever {@link #write} will need. */
  Map<String, Object> read(ByteView payload, Map<String, Object> wire);

  byte[] write(Map<String, Object> fields, Map<String, Object> wire) throws InvalidMessageException;
}
