package navgate.codec.binary;

import java.io.ByteArrayOutputStream;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/** A payload being written. */
final class Output {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final boolean bigEndian;
  private final Collection<?> waived;
  private final Map<String, Long> counts = new HashMap<>();

  /** {@code waived} lists the fields that a receiver itself sent out of the manual's range. */
  Output(boolean bigEndian, Collection<?> waived) {
    this.bigEndian = bigEndian;
    this.waived = waived;
  }

  void word(long word, int size) {
    for (int i = 0; i < size; i++) {
      bytes.write((int) (word >> (8 * (bigEndian ? size - 1 - i : i))));
    }
  }

  void bytes(byte[] more) {
    bytes.writeBytes(more);
  }

  boolean waives(String path) {
    return waived.contains(path);
  }

  Map<String, Long> counts() {
    return counts;
  }

  byte[] toByteArray() {
    return bytes.toByteArray();
  }
}
