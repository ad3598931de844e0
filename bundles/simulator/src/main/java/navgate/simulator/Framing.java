package navgate.simulator;

/** The data bits, parity and stop bits that follow each start bit on a serial line. */
public record Framing(int dataBits, Parity parity, int stopBits) {
  public static final Framing EIGHT_N1 = new Framing(8, Parity.NONE, 1);
  public static final Framing EIGHT_E1 = new Framing(8, Parity.EVEN, 1);
  public static final Framing SEVEN_E1 = new Framing(7, Parity.EVEN, 1);
  public static final Framing SEVEN_O1 = new Framing(7, Parity.ODD, 1);

  /** What the number of ones among the data bits and the parity bit must be. */
  public enum Parity {
    NONE,
    EVEN,
    ODD
  }

  public Framing {
    if (dataBits < 7 || dataBits > 8 || stopBits < 1 || stopBits > 2) {
      throw new IllegalArgumentException("a framing has 7 or 8 data bits and 1 or 2 stop bits");
    }
  }

  /** The bit times that one character takes. */
  public int length() {
    return firstStopBit() + stopBits;
  }

  int firstStopBit() {
    return 1 + dataBits + (parity == Parity.NONE ? 0 : 1);
  }

  /** The line's level in one bit time of a character, where the start bit is number 0. */
  boolean isHigh(int character, int bit) {
    int data = character & ((1 << dataBits) - 1);
    if (bit <= dataBits) {
      return bit > 0 && (data >> (bit - 1) & 1) == 1;
    }
    return bit >= firstStopBit() || (Integer.bitCount(data) % 2 == 1) == (parity == Parity.EVEN);
  }
}
