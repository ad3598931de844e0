package navgate.protocol.axiom.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.Map;
import navgate.api.bytes.ByteView;
import navgate.api.message.InvalidMessageException;
import navgate.codec.Envelope;
import navgate.codec.Values;
import navgate.codec.binary.WordChecksum;

/**
 * Two prefix bytes, two characters of type, then little-endian words: sequence, mobile ID, payload
 * length, checksum. Then any payload and its checksum.
 */
final class AxiomEnvelope implements Envelope {
  static final byte PREFIX = '@';
  static final int HEADER_LENGTH = 12;

  /** In bytes: a header word and 226 records. */
  static final int MAX_PAYLOAD = 4080;

  private static final String SEQUENCE = "sequence";
  private static final String MOBILE_ID = "mobileId";
  private static final int MAX_WORD = 0xFFFF;
  private static final int NO_MOBILE_ID = 0xFFFF;

  /** The two characters of the type, the first in the high byte. */
  static int type(ByteView frame) {
    return frame.u16BigEndian(2);
  }

  static int sequence(ByteView frame) {
    return frame.u16LittleEndian(4);
  }

  static int payloadLength(ByteView frame) {
    return frame.u16LittleEndian(8);
  }

  /** Moves a view to the payload. */
  static ByteView payload(ByteView frame, ByteView view) {
    return view.wrap(frame, HEADER_LENGTH, payloadLength(frame));
  }

  @Override
  public Packet open(ByteView frame) {
    Map<String, Object> header = new LinkedHashMap<>();
    header.put(SEQUENCE, sequence(frame));
    header.put(MOBILE_ID, frame.u16LittleEndian(6));
    header.remove(SEQUENCE, 0);
    header.remove(MOBILE_ID, NO_MOBILE_ID);
    return new Packet(frame.text(2, 4), header, payload(frame, new ByteView()));
  }

  @Override
  public byte[] seal(Packet packet) throws InvalidMessageException {
    String type = packet.id();
    if (type.length() != 2 || !ISO_8859_1.newEncoder().canEncode(type)) {
      throw new InvalidMessageException(
          "an Axiom message ID is two characters, not " + Values.quote(type));
    }
    int length = packet.payload().length();
    if (length > MAX_PAYLOAD) {
      throw new InvalidMessageException(
          "an Axiom payload is at most " + MAX_PAYLOAD + " bytes, not " + length);
    }
    byte[] header = new byte[HEADER_LENGTH - WordChecksum.LENGTH];
    ByteBuffer.wrap(header)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(PREFIX)
        .put(PREFIX)
        .put(type.getBytes(ISO_8859_1))
        .putShort((short) Values.headerValue(packet.header(), SEQUENCE, MAX_WORD, 0))
        .putShort((short) Values.headerValue(packet.header(), MOBILE_ID, MAX_WORD, NO_MOBILE_ID))
        .putShort((short) length);
    return WordChecksum.seal(header, packet.payload().copy());
  }
}
