package navgate.json;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import navgate.api.report.UtcTime;

/**
 * A growing buffer for the JSON of positions and sky views. Their names and values need no
 * escaping, and a general generator spent a third of a bulk decode finding that out.
 */
final class JsonBytes {
  /** More than any one name with its number or time. */
  private static final int SLACK = 64;

  private byte[] bytes = new byte[512];
  private int length;

  /** Text with single quotes for double. */
  static byte[] literal(String text) {
    return text.replace('\'', '"').getBytes(US_ASCII);
  }

  JsonBytes add(byte[] more) {
    return add(more, 0, more.length);
  }

  /** Leaves room for a short value to follow. */
  JsonBytes add(byte[] more, int from, int to) {
    if (length + to - from + SLACK > bytes.length) {
      bytes = Arrays.copyOf(bytes, 2 * (length + to - from + SLACK));
    }
    System.arraycopy(more, from, bytes, length, to - from);
    length += to - from;
    return this;
  }

  /** This, and the other short values, only straight after {@link #add(byte[])}. */
  JsonBytes add(char ascii) {
    bytes[length++] = (byte) ascii;
    return this;
  }

  JsonBytes number(double value, int decimals) {
    length = Decimals.write(value, decimals, bytes, length);
    return this;
  }

  JsonBytes time(UtcTime time) {
    length = time.writeAscii(bytes, length);
    return this;
  }

  int length() {
    return length;
  }

  byte[] toArray() {
    return Arrays.copyOf(bytes, length);
  }

  void moveTo(OutputStream out) throws IOException {
    out.write(bytes, 0, length);
    length = 0;
  }
}
