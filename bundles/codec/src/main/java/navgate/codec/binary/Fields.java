package navgate.codec.binary;

import java.util.List;

/** The vocabulary of binary layouts, for static import. Bit 0 is the least significant. */
public final class Fields {
  private Fields() {}

  public static Scalar u8(String name) {
    return unsigned(name, 1);
  }

  public static Scalar u16(String name) {
    return unsigned(name, 2);
  }

  public static Scalar u32(String name) {
    return unsigned(name, 4);
  }

  public static Scalar s8(String name) {
    return signed(name, 1);
  }

  public static Scalar s16(String name) {
    return signed(name, 2);
  }

  public static Scalar s32(String name) {
    return signed(name, 4);
  }

  /** An integer of one to six bytes. */
  public static Scalar unsigned(String name, int bytes) {
    return unsignedBits(name, 0, 8 * bytes);
  }

  /** A two's-complement integer of one to six bytes. */
  public static Scalar signed(String name, int bytes) {
    return signedBits(name, 0, 8 * bytes);
  }

  public static Real f32(String name) {
    return new Real(name, 4, "", false);
  }

  public static Real f64(String name) {
    return new Real(name, 8, "", false);
  }

  /** Up to six bytes of flags and bit fields. Bits that no part names are kept as {@code other}. */
  public static Bits bits(String name, int bytes, Scalar... parts) {
    return new Bits(name, bytes, List.of(parts));
  }

  /** A part of {@link #bits} that is true or false, and false if left out. */
  public static Scalar flag(String name, int bit) {
    return unsignedBits(name, bit, 1).bool().orElse(false);
  }

  /** A part of {@link #bits}. */
  public static Scalar unsignedBits(String name, int lowestBit, int count) {
    return new Scalar(name, new Scalar.Storage(lowestBit, count, false));
  }

  /** A part of {@link #bits}, in two's complement. */
  public static Scalar signedBits(String name, int lowestBit, int count) {
    return new Scalar(name, new Scalar.Storage(lowestBit, count, true));
  }

  /** A bit map shown as the list of its set bits, with bit 0 standing for {@code first}. */
  public static NumberSet numberSet(String name, int bytes, int first) {
    return new NumberSet(name, bytes, first);
  }

  /** Text padded with zero bytes. */
  public static Blob text(String name, int bytes) {
    return new Blob(name, bytes, true);
  }

  public static Blob textToEnd(String name) {
    return new Blob(name, Field.VARIABLE, true);
  }

  /** Text of any length that ends with a zero byte. */
  public static ValueField terminatedText(String name) {
    return new TerminatedText(name);
  }

  /** Bytes whose meaning the manual does not give, shown in hexadecimal. */
  public static Blob bytes(String name, int bytes) {
    return new Blob(name, bytes, false);
  }

  public static Blob bytesToEnd(String name) {
    return new Blob(name, Field.VARIABLE, false);
  }

  /** Bytes that are sent as zero. Others are kept as {@code reserved1}, {@code reserved2}... */
  public static Field reserved(int bytes) {
    return new Reserved("reserved", bytes);
  }

  public static Group group(String name, Field... members) {
    return new Group(name, List.of(members));
  }
}
