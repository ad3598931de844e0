package navgate.protocol.sirf.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import navgate.api.report.Position;
import navgate.api.report.Report;
import navgate.stream.DatePolicy;
import navgate.stream.Plugins;
import navgate.stream.StreamDecoder;

/** Frames built from the manuals' tables without the catalogue, and a way to decode them. */
final class Frames {
  static final Plugins SIRF = Plugins.of(new SirfProtocol());
  static final DatePolicy DATES = DatePolicy.notBefore(LocalDate.of(1996, 1, 1));

  /** The examples of the reference manual's Tables 3-4 and 3-75, and the TIM's Table 3-65. */
  static final byte[] MID_2 =
      hex(
          "A0A20029 02FFD6F78CFFBE536E003AC004000000030001040A00036B039780E3"
              + "0612190E160F04000000000000 09BBB0B3");

  static final byte[] MID_41 =
      hex(
          "A0A2005B 290000020404E81D97A76207D40206113661DA1A800158164703DFB755488FFFFFFAC8"
              + "000004C615 00000000000000000000 000000BB00000138000000000000 6B0AF861"
              + "00000000001C1314 000000000000000000000000 080500 1103B0B3");

  static final byte[] MID_98 =
      hex(
          "A0A20027 6204EDBB4F00E3C83E0007C298000000FA0000006607FB9FB9"
              + "6407CF091E0712B0C20B06090507 0C73B0B3");

  private Frames() {}

  static byte[] hex(String text) {
    return HexFormat.of().parseHex(text.replace(" ", ""));
  }

  /** Frames a payload that starts with its MID. */
  static byte[] frame(byte[] payload) {
    int sum = IntStream.range(0, payload.length).map(i -> payload[i] & 0xFF).sum() & 0x7FFF;
    return hex(
        "A0A2%04X%s%04XB0B3".formatted(payload.length, HexFormat.of().formatHex(payload), sum));
  }

  /** A frame with other bytes at an offset of its payload, where the MID is at 0. */
  static byte[] patched(byte[] frame, int offset, String bytes) {
    byte[] payload = Arrays.copyOfRange(frame, 4, frame.length - 4);
    return frame(ByteBuffer.wrap(payload).put(offset, hex(bytes)).array());
  }

  static byte[] join(byte[]... frames) {
    ByteArrayOutputStream stream = new ByteArrayOutputStream();
    Arrays.stream(frames).forEach(stream::writeBytes);
    return stream.toByteArray();
  }

  static <R extends Report> List<R> decode(Class<R> type, byte[]... frames) {
    return StreamDecoder.decodeAll(SIRF, DATES, join(frames)).stream()
        .filter(type::isInstance)
        .map(type::cast)
        .toList();
  }

  static Position position(byte[]... frames) {
    List<Position> positions = decode(Position.class, frames);
    assertThat(positions).hasSize(1);
    return positions.get(0);
  }
}
