package navgate.autodetect;

import java.io.IOException;
import navgate.api.port.LineSettings;
import navgate.api.port.Port;

/**
 * The only way to a port. Every write passes here, so this is where {@code readOnly} is enforced.
 * Seven-bit framings are as long as 8N1, and are made in software by way of the top bit.
 */
public final class Line {
  private final Port port;
  private final boolean readOnly;
  private LineSettings settings;

  /** {@code settings} are those that the port was opened with. */
  public Line(Port port, LineSettings settings, boolean readOnly) {
    this.port = port;
    this.settings = settings;
    this.readOnly = readOnly;
  }

  public LineSettings settings() {
    return settings;
  }

  public boolean hasSpeed() {
    return port.hasSpeed();
  }

  public boolean isWritable() {
    return !readOnly && port.isWritable();
  }

  /** Unread bytes are discarded only if the UART has to change. */
  public void tune(LineSettings wanted) throws IOException {
    if (hasSpeed() && !inHardware(wanted).equals(inHardware(settings))) {
      port.configure(inHardware(wanted));
    }
    settings = wanted;
  }

  /** Returns 0 after {@link Port#READ_TIMEOUT_MILLIS} of silence. */
  public int read(byte[] buffer) throws IOException {
    int count = port.read(buffer);
    if (isSevenBit(settings.framing())) {
      clearTopBits(buffer, count);
    }
    return count;
  }

  /** Writes, unless that is forbidden, and says whether it did. */
  public boolean write(byte[] bytes) throws IOException {
    if (!isWritable()) {
      return false;
    }
    byte[] framed = bytes.clone();
    if (isSevenBit(settings.framing())) {
      for (int i = 0; i < framed.length; i++) {
        framed[i] = withTopBit(framed[i], settings.framing());
      }
    }
    port.write(framed);
    return true;
  }

  static boolean isSevenBit(LineSettings.Framing framing) {
    return framing.toString().startsWith("7");
  }

  static void clearTopBits(byte[] bytes, int count) {
    for (int i = 0; i < count; i++) {
      bytes[i] &= 0x7F;
    }
  }

  /** A character as an 8N1 UART sees it: the top bit is its parity, or its first stop bit. */
  static byte withTopBit(byte character, LineSettings.Framing framing) {
    int ones = Integer.bitCount(character & 0x7F);
    int top =
        switch (framing) {
          case SEVEN_EVEN -> ones % 2;
          case SEVEN_ODD -> 1 - ones % 2;
          default -> 1;
        };
    return (byte) ((character & 0x7F) | top << 7);
  }

  private static LineSettings inHardware(LineSettings line) {
    return isSevenBit(line.framing()) ? LineSettings.of(line.baud()) : line;
  }
}
