package navgate.protocol.sirf.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.IntStream;
import navgate.api.bytes.ByteView;
import navgate.api.message.InvalidMessageException;
import navgate.api.message.Message;

/** Holds a payload, written out from a manual, against the catalogue in both directions. */
public final class Examples {
  private Examples() {}

  /**
   * Decodes a payload, and asserts that it is known, has no bytes over and encodes back exactly.
   *
   * @param payload in hexadecimal, starting with the message ID; spaces are ignored
   */
  public static Message decode(String dialect, String payload) throws InvalidMessageException {
    byte[] frame = frame(payload);
    Message message =
        SirfMessages.CATALOG.describe(ByteView.of(frame), Optional.of(dialect)).orElseThrow();
    assertThat(message.name()).isNotEqualTo(Message.UNKNOWN);
    assertThat(message.wire()).doesNotContainKey("extra");
    assertThat(SirfMessages.CATALOG.encode(message, Optional.of(dialect))).isEqualTo(frame);
    return message;
  }

  /** The whole frame around a payload, made without the product's envelope. */
  public static byte[] frame(String payload) {
    byte[] bytes = HexFormat.of().parseHex(payload.replaceAll("\\s", ""));
    int sum = IntStream.range(0, bytes.length).map(i -> bytes[i] & 0xFF).sum();
    return ByteBuffer.allocate(bytes.length + 8)
        .putShort((short) 0xA0A2)
        .putShort((short) bytes.length)
        .put(bytes)
        .putShort((short) (sum & 0x7FFF))
        .putShort((short) 0xB0B3)
        .array();
  }
}
