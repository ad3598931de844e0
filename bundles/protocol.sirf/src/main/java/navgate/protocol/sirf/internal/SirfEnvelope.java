package navgate.protocol.sirf.internal;

import java.nio.ByteBuffer;
import java.util.Map;
import navgate.api.bytes.ByteView;
import navgate.api.message.InvalidMessageException;
import navgate.codec.Envelope;
import navgate.codec.Values;

/** {@code A0 A2}, length, MID, payload, checksum, {@code B0 B3}; all big-endian. */
final class SirfEnvelope implements Envelope {
  static final int START = 0xA0A2;
  static final int END = 0xB0B3;
  static final int HEADER_LENGTH = 4;
  static final int TRAILER_LENGTH = 4;

  /** In bytes, counting the MID as the length field does. Twice what the manual expects. */
  static final int MAX_PAYLOAD = 2047;

  private static final int MAX_MID = 255;

  static int statedLength(ByteView frame) {
    return frame.u16BigEndian(2);
  }

  static int mid(ByteView frame) {
    return frame.u8(HEADER_LENGTH);
  }

  /** Moves a view to what follows the MID, which is what layouts describe. */
  static ByteView payload(ByteView frame, ByteView view) {
    return view.wrap(frame, HEADER_LENGTH + 1, statedLength(frame) - 1);
  }

  /** The 15-bit sum of the MID and the payload. */
  static int checksum(ByteView frame) {
    int end = HEADER_LENGTH + statedLength(frame);
    int sum = 0;
    for (int at = HEADER_LENGTH; at < end; at++) {
      sum += frame.u8(at);
    }
    return sum & 0x7FFF;
  }

  @Override
  public Packet open(ByteView frame) {
    return new Packet(Integer.toString(mid(frame)), Map.of(), payload(frame, new ByteView()));
  }

  @Override
  public byte[] seal(Packet packet) throws InvalidMessageException {
    String id = packet.id();
    if (!id.matches("\\d{1,3}") || Integer.parseInt(id) > MAX_MID) {
      throw new InvalidMessageException(
          "a SiRF message ID is a number from 0 to " + MAX_MID + ", not " + Values.quote(id));
    }
    int stated = 1 + packet.payload().length();
    if (stated > MAX_PAYLOAD) {
      throw new InvalidMessageException(
          "a SiRF frame holds at most " + MAX_PAYLOAD + " bytes with its ID, not " + stated);
    }
    byte[] frame = new byte[HEADER_LENGTH + stated + TRAILER_LENGTH];
    ByteBuffer out = ByteBuffer.wrap(frame).putShort((short) START).putShort((short) stated);
    out.put((byte) Integer.parseInt(id)).put(packet.payload().copy());
    out.putShort((short) checksum(ByteView.of(frame))).putShort((short) END);
    return frame;
  }
}
