package navgate.codec.binary;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import navgate.api.bytes.ByteView;
import navgate.api.protocol.Framer;

/** The negated sum of little-endian 16-bit words, which follows a header or a payload. */
public final class WordChecksum {
  public static final int LENGTH = 2;

  private WordChecksum() {}

  /**
   * Checks a frame made of a header and a payload, and answers as {@link Framer#scan} does.
   *
   * @param bytes holds at least the header
   * @param headerLength with its checksum
   * @param payloadLength as the header states it, without padding or checksum
   */
  public static int scan(ByteView bytes, int headerLength, int payloadLength) {
    if (sum(bytes, 0, headerLength) != 0) {
      return Framer.DAMAGED;
    }
    int length = headerLength + sealedLength(payloadLength);
    if (bytes.length() < length) {
      return Framer.NEED_MORE;
    }
    boolean paddedWithZero = payloadLength % 2 == 0 || bytes.u8(headerLength + payloadLength) == 0;
    return paddedWithZero && sum(bytes, headerLength, length) == 0 ? length : Framer.DAMAGED;
  }

  /** Joins blocks, each padded with zero to whole words and followed by its checksum. */
  public static byte[] seal(byte[]... blocks) {
    int length = Arrays.stream(blocks).mapToInt(block -> sealedLength(block.length)).sum();
    byte[] frame = new byte[length];
    ByteBuffer out = ByteBuffer.wrap(frame).order(ByteOrder.LITTLE_ENDIAN);
    for (byte[] block : blocks) {
      if (block.length > 0) {
        int start = out.position();
        out.put(Arrays.copyOf(block, sealedLength(block.length) - LENGTH));
        out.putShort((short) -sum(ByteView.of(frame), start, out.position()));
      }
    }
    return frame;
  }

  /** The length of a block on the wire: padded to whole words, with a checksum unless empty. */
  private static int sealedLength(int length) {
    return length == 0 ? 0 : length + length % 2 + LENGTH;
  }

  private static int sum(ByteView bytes, int from, int to) {
    int sum = 0;
    for (int at = from; at < to; at += 2) {
      sum += bytes.u16LittleEndian(at);
    }
    return sum & 0xFFFF;
  }
}
