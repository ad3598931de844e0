package navgate.protocol.sirf.internal;

import navgate.api.bytes.ByteView;
import navgate.api.protocol.Framer;

/** Finds SiRF binary frames; {@link SirfEnvelope} has their layout. */
final class SirfFramer implements Framer {
  @Override
  public boolean canStartWith(int firstByte) {
    return firstByte == SirfEnvelope.START >> 8;
  }

  @Override
  public int scan(ByteView bytes, boolean atEnd) {
    if (bytes.length() >= 2 && bytes.u16BigEndian(0) != SirfEnvelope.START) {
      return NO_FRAME;
    }
    if (bytes.length() < SirfEnvelope.HEADER_LENGTH) {
      return NEED_MORE;
    }
    int stated = SirfEnvelope.statedLength(bytes);
    if (stated == 0 || stated > SirfEnvelope.MAX_PAYLOAD) {
      return NO_FRAME;
    }
    int trailer = SirfEnvelope.HEADER_LENGTH + stated;
    int length = trailer + SirfEnvelope.TRAILER_LENGTH;
    if (bytes.length() < length) {
      return NEED_MORE;
    }
    boolean intact =
        bytes.u16BigEndian(length - 2) == SirfEnvelope.END
            && bytes.u16BigEndian(trailer) == SirfEnvelope.checksum(bytes);
    return intact ? length : DAMAGED;
  }
}
