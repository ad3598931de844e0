package navgate.protocol.zodiac.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** A frame whose words are numbered from 1, as in the manual's tables. */
final class Words {
  private final int[] words;

  Words(int id, int length) {
    words = new int[length + 1];
    put(1, 0x81FF, id, length - 6);
  }

  Words put(int first, int... values) {
    System.arraycopy(values, 0, words, first, values.length);
    return this;
  }

  Words putLong(int first, int value) {
    return put(first, value, value >> 16);
  }

  Words putText(int first, String text) {
    for (int i = 0; i < text.length(); i++) {
      words[first + i / 2] |= text.charAt(i) << (8 * (i % 2));
    }
    return this;
  }

  byte[] frame() {
    int last = words.length - 1;
    words[5] = -Arrays.stream(words, 1, 5).sum();
    words[last] = -Arrays.stream(words, 6, last).sum();
    ByteBuffer bytes = ByteBuffer.allocate(2 * last).order(ByteOrder.LITTLE_ENDIAN);
    Arrays.stream(words).skip(1).forEach(word -> bytes.putShort((short) word));
    return bytes.array();
  }
}
