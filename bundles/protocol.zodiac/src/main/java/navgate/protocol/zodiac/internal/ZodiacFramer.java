package navgate.protocol.zodiac.internal;

import navgate.api.bytes.ByteView;
import navgate.api.protocol.Framer;
import navgate.codec.binary.WordChecksum;

/** Finds Zodiac frames; {@link ZodiacEnvelope} has their layout. */
final class ZodiacFramer implements Framer {
  @Override
  public boolean canStartWith(int firstByte) {
    return firstByte == (ZodiacEnvelope.SYNC & 0xFF);
  }

  @Override
  public int scan(ByteView bytes, boolean atEnd) {
    if (bytes.length() >= 2 && bytes.u16LittleEndian(0) != ZodiacEnvelope.SYNC) {
      return NO_FRAME;
    }
    if (bytes.length() < ZodiacEnvelope.HEADER_LENGTH) {
      return NEED_MORE;
    }
    int payloadLength = ZodiacEnvelope.payloadLength(bytes);
    return payloadLength > ZodiacEnvelope.MAX_PAYLOAD
        ? DAMAGED
        : WordChecksum.scan(bytes, ZodiacEnvelope.HEADER_LENGTH, payloadLength);
  }
}
