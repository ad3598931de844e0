package navgate.protocol.zodiac.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.Optional;
import navgate.api.bytes.ByteView;
import navgate.api.message.InvalidMessageException;
import navgate.codec.Envelope;
import navgate.codec.Values;
import navgate.codec.binary.WordChecksum;

/** Little-endian words: sync, ID, word count, flags, checksum; then any data and its checksum. */
final class ZodiacEnvelope implements Envelope {
  /** {@code FF 81} on the wire. */
  static final int SYNC = 0x81FF;

  static final int HEADER_LENGTH = 10;

  /** In bytes. */
  static final int MAX_PAYLOAD = 4000;

  private static final String FLAGS = "flags";

  private static final int MAX_WORD = 0xFFFF;

  static int id(ByteView frame) {
    return frame.u16LittleEndian(2);
  }

  static int payloadLength(ByteView frame) {
    return 2 * frame.u16LittleEndian(4);
  }

  private static int flags(ByteView frame) {
    return frame.u16LittleEndian(6);
  }

  /** Whether the frame is a request for the message of its ID, or a reply, and not the message. */
  static boolean isControl(ByteView frame) {
    int flags = flags(frame);
    int length = payloadLength(frame);
    return flags != 0 && (length == 0 || HeaderForm.of(flags, length) != null);
  }

  static Map<String, Object> header(int flags) {
    return flags == 0 ? Map.of() : Map.of(FLAGS, flags);
  }

  /** Moves a view to the data words. */
  static ByteView payload(ByteView frame, ByteView view) {
    return view.wrap(frame, HEADER_LENGTH, payloadLength(frame));
  }

  @Override
  public Packet open(ByteView frame) {
    ByteView data = payload(frame, new ByteView());
    HeaderForm form = HeaderForm.of(flags(frame), data.length());
    return form == null
        ? new Packet(Integer.toString(id(frame)), header(flags(frame)), data)
        : form.spread(id(frame), flags(frame), data);
  }

  @Override
  public byte[] seal(Packet packet) throws InvalidMessageException {
    String id = packet.id();
    int flags = Values.headerValue(packet.header(), FLAGS, MAX_WORD, 0);
    Optional<HeaderForm> form = HeaderForm.withId(id);
    if (form.isPresent()) {
      return seal(form.get().gather(packet.payload(), flags));
    }
    if (!id.matches("\\d{1,5}") || Integer.parseInt(id) > MAX_WORD) {
      throw new InvalidMessageException(
          "a Zodiac message ID is a number from 0 to " + MAX_WORD + ", not " + Values.quote(id));
    }
    int length = packet.payload().length();
    if (length % 2 != 0 || length > MAX_PAYLOAD) {
      throw new InvalidMessageException(
          "a Zodiac payload is an even number of bytes up to " + MAX_PAYLOAD + ", not " + length);
    }
    byte[] header = new byte[HEADER_LENGTH - WordChecksum.LENGTH];
    ByteBuffer.wrap(header)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putShort((short) SYNC)
        .putShort((short) Integer.parseInt(id))
        .putShort((short) (length / 2))
        .putShort((short) flags);
    return WordChecksum.seal(header, packet.payload().copy());
  }
}
