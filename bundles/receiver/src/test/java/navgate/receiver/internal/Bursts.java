package navgate.receiver.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What receivers send in one epoch, written out from the manuals. */
final class Bursts {
  static final byte[] NOTHING = {};

  private Bursts() {}

  static byte[] of(String protocol, long millis) {
    return switch (protocol) {
      case "nmea" -> nmea(millis);
      case "sirf" -> sirf(millis);
      default -> zodiac(millis);
    };
  }

  static byte[] nmea(long millis) {
    String time =
        "%02d%02d%02d.%03d"
            .formatted(millis / 3_600_000, millis / 60_000 % 60, millis / 1000 % 60, millis % 1000);
    return join(
        sentence("GPGGA," + time + ",4722.6140,N,00832.5020,E,1,07,1.0,409.0,M,47.3,M,,"),
        sentence("GPRMC," + time + ",A,4722.6140,N,00832.5020,E,0.13,309.62,201226,,"));
  }

  static byte[] sentence(String body) {
    return "$%s*%02X\r\n"
        .formatted(body, body.chars().reduce(0, (a, b) -> a ^ b))
        .getBytes(US_ASCII);
  }

  /** MID 4 with no satellites, which is nearly all zeros, and the reference manual's MID 2. */
  static byte[] sirf(long millis) {
    return join(
        sirfFrame("04036c0000937f0c" + "00".repeat(180)),
        sirfFrame(
            "02ffd6f78cffbe536e003ac004000000030001040a00036b%08x0612190e160f04000000000000"
                .formatted(millis / 10)));
  }

  static byte[] sirfFrame(String payload) {
    byte[] bytes = hex(payload);
    int sum = IntStream.range(0, bytes.length).map(i -> bytes[i] & 0xFF).sum();
    return hex("a0a2%04x%s%04xb0b3".formatted(bytes.length, payload, sum & 0x7FFF));
  }

  static byte[] zodiac(long millis) {
    ByteBuffer data = ByteBuffer.allocate(98).order(ByteOrder.LITTLE_ENDIAN);
    data.putShort(12, (short) 7).putShort(16, (short) 2450).putInt(18, (int) (millis / 1000));
    data.putInt(42, 82_688_847).putInt(46, 14_927_934).putInt(50, 50_000);
    return join(wordSummed(hex("ff81e80331000000")), wordSummed(data.array()));
  }

  static byte[] wordSummed(byte[] words) {
    ByteBuffer buffer =
        ByteBuffer.wrap(Arrays.copyOf(words, words.length + 2)).order(ByteOrder.LITTLE_ENDIAN);
    int sum = 0;
    while (buffer.remaining() > 2) {
      sum += buffer.getShort();
    }
    return buffer.putShort((short) -sum).array();
  }

  static byte[] hex(String digits) {
    return HexFormat.of().parseHex(digits);
  }

  static byte[] join(byte[]... parts) {
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    Stream.of(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }
}
