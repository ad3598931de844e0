package navgate.protocol.nmea.internal;

import java.util.HexFormat;
import navgate.api.bytes.ByteView;
import navgate.api.protocol.Framer;
import navgate.codec.sentence.Syntax;

/**
 * Finds sentences. One with a checksum ends with it, whatever follows. One without ends before CR
 * or LF, and is accepted only until the stream has shown that it has checksums.
 */
final class NmeaFramer implements Framer {
  private static final int STANDARD_ADDRESS_END = 6;
  private static final int LEAST_PROPRIETARY_ADDRESS_END = 5;
  private static final String PLAIN_PUNCTUATION = ",.-+/:=?_ ";

  private boolean checksumSeen;

  @Override
  public boolean canStartWith(int firstByte) {
    return firstByte == '$' || firstByte == '!';
  }

  @Override
  public int scan(ByteView bytes, boolean atEnd) {
    int addressEnd = Syntax.addressEnd(bytes);
    if (addressEnd > 1 + Syntax.MAX_ADDRESS) {
      return NO_FRAME;
    }
    if (addressEnd == bytes.length()) {
      return atEnd ? NO_FRAME : NEED_MORE;
    }
    int afterAddress = bytes.u8(addressEnd);
    if (addressEnd < 1 + Syntax.MIN_ADDRESS
        || (afterAddress != ','
            && afterAddress != '*'
            && !Syntax.mayRunOn(bytes.text(1, addressEnd)))) {
      return NO_FRAME;
    }
    int limit = Math.min(bytes.length(), Syntax.MAX_LENGTH + 1);
    int i = 1;
    long sums = 0;
    for (; i + Long.BYTES <= limit && areAllPlain(bytes.eightBytes(i)); i += Long.BYTES) {
      sums ^= bytes.eightBytes(i);
    }
    sums ^= sums >>> 32;
    sums ^= sums >>> 16;
    int sum = (int) (sums ^ (sums >>> 8)) & 0xFF;
    for (; i < limit; i++) {
      int c = bytes.u8(i);
      if (!Syntax.isPayloadCharacter(c)) {
        return c == '*' ? checked(bytes, i, sum, atEnd) : unchecked(bytes, addressEnd, i);
      }
      sum ^= c;
    }
    return atEnd || limit > Syntax.MAX_LENGTH ? DAMAGED : NEED_MORE;
  }

  @Override
  public boolean isChecksummed(ByteView frame) {
    return Syntax.hasChecksum(frame);
  }

  /** Whether each byte is above {@code *} and below DEL, as nearly all of a sentence's are. */
  private static boolean areAllPlain(long eightBytes) {
    long each = 0x0101010101010101L;
    return (((eightBytes - each * ('*' + 1)) | (eightBytes + each) | eightBytes) & (each * 0x80))
        == 0;
  }

  private int checked(ByteView bytes, int star, int sum, boolean atEnd) {
    int length = star + Syntax.CHECKSUM_LENGTH;
    if (length > Syntax.MAX_LENGTH) {
      return DAMAGED;
    }
    if (length > bytes.length()) {
      return atEnd ? DAMAGED : NEED_MORE;
    }
    if (!isDigit(bytes.u8(star + 1), sum >> 4) || !isDigit(bytes.u8(star + 2), sum & 0xF)) {
      return DAMAGED;
    }
    checksumSeen = true;
    return length;
  }

  /** With no checksum to vouch for it, a sentence must look in every way like one. */
  private int unchecked(ByteView bytes, int addressEnd, int end) {
    boolean endsLine = bytes.u8(end) == '\r' || bytes.u8(end) == '\n';
    if (checksumSeen || !endsLine || bytes.u8(0) != '$' || !isUsualAddress(bytes, addressEnd)) {
      return DAMAGED;
    }
    for (int i = addressEnd; i < end; i++) {
      int c = bytes.u8(i);
      if (!Character.isLetterOrDigit(c) && PLAIN_PUNCTUATION.indexOf(c) < 0) {
        return DAMAGED;
      }
    }
    return end;
  }

  /** Five letters, or P and a vendor's three letters before anything else. */
  private static boolean isUsualAddress(ByteView bytes, int addressEnd) {
    boolean proprietary = bytes.u8(1) == 'P';
    int lettersEnd = proprietary ? LEAST_PROPRIETARY_ADDRESS_END : STANDARD_ADDRESS_END;
    for (int i = 1; i < lettersEnd; i++) {
      if (i == addressEnd || !Character.isLetter(bytes.u8(i))) {
        return false;
      }
    }
    return proprietary || addressEnd == lettersEnd;
  }

  private static boolean isDigit(int c, int value) {
    return HexFormat.isHexDigit(c) && HexFormat.fromHexDigit(c) == value;
  }
}
