package navgate.codec.binary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import navgate.api.bytes.ByteView;
import navgate.codec.MessageLayout;

/** A walk through one payload. Past the end it reads zeros and remembers that it did. */
final class Input {
  private final ByteView payload;
  private final boolean bigEndian;
  private final Map<String, Long> counts = new HashMap<>();
  private final List<String> outOfRange = new ArrayList<>();
  private int position;
  private int givenBack;
  private boolean overran;
  private boolean otherMessage;

  Input(ByteView payload, boolean bigEndian) {
    this.payload = payload;
    this.bigEndian = bigEndian;
  }

  static long word(ByteView bytes, int offset, int size, boolean bigEndian) {
    long word = 0;
    for (int i = 0; i < size; i++) {
      word = word << 8 | bytes.u8(bigEndian ? offset + i : offset + size - 1 - i);
    }
    return word;
  }

  long word(int size) {
    return skip(size) ? word(payload, position - size, size, bigEndian) : 0;
  }

  byte[] bytes(int size) {
    return skip(size) ? payload.copy(position - size, position) : new byte[0];
  }

  boolean skip(int size) {
    overran |= size > remaining();
    if (!overran) {
      position += size;
    }
    return !overran;
  }

  /** Ends the walk this many bytes back, so that they are kept as extra bytes. */
  void giveBack(int size) {
    givenBack += size + remaining();
    position = payload.length();
  }

  byte[] extra() {
    return payload.copy(position - givenBack, payload.length());
  }

  int remaining() {
    return payload.length() - position;
  }

  boolean overran() {
    return overran;
  }

  /** Notes that a sub-ID or other constant has a value that this layout is not for. */
  void markOtherMessage() {
    otherMessage |= !overran;
  }

  int leftOver() {
    if (otherMessage) {
      return MessageLayout.OTHER_MESSAGE;
    }
    return overran ? MessageLayout.MALFORMED : remaining();
  }

  Map<String, Long> counts() {
    return counts;
  }

  List<String> outOfRange() {
    return outOfRange;
  }
}
