package navgate.simulator;

import java.io.ByteArrayOutputStream;

/** How one end of a serial line is set, and what it makes of the other end's signal. */
public record Uart(int baud, Framing framing) {
  public static final int MIN_BAUD = 50;
  public static final int MAX_BAUD = 4_000_000;

  public Uart {
    if (baud < MIN_BAUD || baud > MAX_BAUD) {
      throw new IllegalArgumentException(
          "baud must be from " + MIN_BAUD + " to " + MAX_BAUD + ", not " + baud);
    }
  }

  /** Eight data bits, no parity, one stop bit. */
  public static Uart at(int baud) {
    return new Uart(baud, Framing.EIGHT_N1);
  }

  /**
   * What this end reads when {@code sender} sends bytes back to back on an otherwise idle line.
   *
   * <p>It waits for a falling edge, and samples the middle of each of its own bit times from there.
   * A start bit that has ended by its middle is ignored. A character with a low stop bit is still
   * delivered, and one with wrong parity is dropped.
   */
  public byte[] receive(byte[] sent, Uart sender) {
    // Time runs in units that make both the sender's bit and half of this end's bit whole.
    Signal signal = new Signal(sent, sender.framing, 2L * baud);
    long halfBit = sender.baud;
    long bitTime = 2 * halfBit;

    ByteArrayOutputStream received = new ByteArrayOutputStream();
    long edge = signal.fallingEdgeFrom(0);
    while (edge != Signal.NEVER) {
      long lastSample = edge + halfBit;
      if (!signal.isHighAt(lastSample)) {
        int character = 0;
        for (int bit = 0; bit < framing.dataBits(); bit++) {
          lastSample += bitTime;
          character |= signal.isHighAt(lastSample) ? 1 << bit : 0;
        }
        if (framing.parity() == Framing.Parity.NONE
            || signal.isHighAt(lastSample + bitTime)
                == framing.isHigh(character, framing.dataBits() + 1)) {
          received.write(character);
        }
        lastSample = edge + halfBit + framing.firstStopBit() * bitTime;
      }
      edge = signal.fallingEdgeFrom(lastSample + 1);
    }
    return received.toByteArray();
  }

  /** The line's level over time. It idles high. */
  private static final class Signal {
    static final long NEVER = -1;

    private final byte[] bytes;
    private final Framing framing;
    private final long bitTime;
    private final long bits;

    Signal(byte[] bytes, Framing framing, long bitTime) {
      this.bytes = bytes;
      this.framing = framing;
      this.bitTime = bitTime;
      bits = (long) bytes.length * framing.length();
    }

    boolean isHighAt(long time) {
      return isHigh(time / bitTime);
    }

    long fallingEdgeFrom(long time) {
      for (long bit = (time + bitTime - 1) / bitTime; bit < bits; bit++) {
        if (isHigh(bit - 1) && !isHigh(bit)) {
          return bit * bitTime;
        }
      }
      return NEVER;
    }

    private boolean isHigh(long bit) {
      int length = framing.length();
      return bit < 0
          || bit >= bits
          || framing.isHigh(bytes[(int) (bit / length)], (int) (bit % length));
    }
  }
}
