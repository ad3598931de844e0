package navgate.codec.sentence;

import navgate.api.bytes.ByteView;

/** The characters and parts of a sentence, {@code $<address>,<field>,...*<checksum>}. */
public final class Syntax {
  /** The longest sentence, without its line end. The standard allows 80; real ones are longer. */
  public static final int MAX_LENGTH = 1024;

  public static final int MIN_ADDRESS = 3;
  public static final int MAX_ADDRESS = 16;

  /** A star and two hexadecimal digits. */
  public static final int CHECKSUM_LENGTH = 3;

  static final int TALKER_LENGTH = 2;
  static final int TYPE_LENGTH = 3;

  private static final String BANNER = "PSRFTXT";

  private Syntax() {}

  /**
   * Whether text may follow an address without a comma. Some SiRF firmware runs its banner on, as
   * in {@code $PSRFTXTVersion GSW3}, so that the first capitals read as part of the address.
   */
  public static boolean mayRunOn(String address) {
    return address.length() > BANNER.length() && address.startsWith(BANNER);
  }

  public static boolean isAddressCharacter(int c) {
    return (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9');
  }

  /** Whether a character can stand between the address and the checksum. Commas can. */
  public static boolean isPayloadCharacter(int c) {
    return c > '*' ? c <= '~' : c >= ' ' && c != '$' && c != '*';
  }

  /** Whether a valid frame ends in a checksum. */
  public static boolean hasChecksum(ByteView frame) {
    return frame.length() > CHECKSUM_LENGTH && frame.u8(frame.length() - CHECKSUM_LENGTH) == '*';
  }

  /** The index of the first byte past the address, which follows the start character. */
  public static int addressEnd(ByteView frame) {
    int end = 1;
    while (end < frame.length() && isAddressCharacter(frame.u8(end))) {
      end++;
    }
    return end;
  }

  /** The index past the talker, or of the address itself if it is proprietary. */
  static int idStart(ByteView frame, int addressEnd) {
    // P marks a vendor's sentence, yet Quectel uses PQ as the talker of GSA and GSV.
    boolean hasTalker =
        addressEnd == 1 + TALKER_LENGTH + TYPE_LENGTH
            && (frame.u8(1) != 'P'
                || (frame.u8(2) == 'Q' && frame.u8(3) == 'G' && frame.u8(4) == 'S'));
    return hasTalker ? 1 + TALKER_LENGTH : 1;
  }

  static int payloadEnd(ByteView frame) {
    return frame.length() - (hasChecksum(frame) ? CHECKSUM_LENGTH : 0);
  }

  static boolean isPayload(String text) {
    return text.chars().allMatch(Syntax::isPayloadCharacter);
  }
}
