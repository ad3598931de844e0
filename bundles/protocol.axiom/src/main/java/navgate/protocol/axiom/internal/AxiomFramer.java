package navgate.protocol.axiom.internal;

import navgate.api.bytes.ByteView;
import navgate.api.protocol.Framer;
import navgate.codec.binary.WordChecksum;

/** Finds Axiom frames; {@link AxiomEnvelope} has their layout. */
final class AxiomFramer implements Framer {
  @Override
  public boolean canStartWith(int firstByte) {
    return firstByte == AxiomEnvelope.PREFIX;
  }

  @Override
  public int scan(ByteView bytes, boolean atEnd) {
    if (bytes.length() >= 2 && bytes.u8(1) != AxiomEnvelope.PREFIX) {
      return NO_FRAME;
    }
    if (bytes.length() < AxiomEnvelope.HEADER_LENGTH) {
      return NEED_MORE;
    }
    int payloadLength = AxiomEnvelope.payloadLength(bytes);
    return payloadLength > AxiomEnvelope.MAX_PAYLOAD
        ? DAMAGED
        : WordChecksum.scan(bytes, AxiomEnvelope.HEADER_LENGTH, payloadLength);
  }
}
