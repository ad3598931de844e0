package navgate.codec.binary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.HexFormat;
import navgate.api.message.FieldInfo;
import navgate.api.message.InvalidMessageException;
import navgate.codec.Values;

/** A run of bytes, shown as text (one character a byte) or in hexadecimal. */
public final class Blob extends ValueField {
  private final int size;
  private final boolean isText;

  Blob(String name, int size, boolean isText) {
    super(name);
    this.size = size;
    this.isText = isText;
  }

  @Override
  int size() {
    return size;
  }

  @Override
  FieldInfo info() {
    FieldInfo info = FieldInfo.of(name, isText ? FieldInfo.Type.TEXT : FieldInfo.Type.HEX);
    return size == VARIABLE ? info : info.withRange(isText ? 0 : size, size);
  }

  @Override
  void skip(Input in) {
    in.skip(size == VARIABLE ? in.remaining() : size);
  }

  @Override
  Object readValue(Input in, String path) {
    byte[] bytes = in.bytes(size == VARIABLE ? in.remaining() : size);
    if (!isText) {
      return HexFormat.of().formatHex(bytes);
    }
    int length = bytes.length;
    while (length > 0 && bytes[length - 1] == 0) {
      length--;
    }
    if (size == VARIABLE) {
      in.giveBack(bytes.length - length);
    }
    return new String(bytes, 0, length, ISO_8859_1);
  }

  @Override
  void writeValue(Output out, String path, Object value) throws InvalidMessageException {
    byte[] bytes;
    if (!isText) {
      bytes = Values.hex(path, value);
    } else if (value instanceof String text && ISO_8859_1.newEncoder().canEncode(text)) {
      bytes = text.getBytes(ISO_8859_1);
    } else {
      throw Values.refusal(path, info(), value);
    }
    if (size != VARIABLE && (isText ? bytes.length > size : bytes.length != size)) {
      throw Values.refusal(path, info(), value);
    }
    out.bytes(size == VARIABLE ? bytes : Arrays.copyOf(bytes, size));
  }
}
