package navgate.api.port;

import java.util.Arrays;
import java.util.Optional;

/** The speed and framing of a serial line. */
public record LineSettings(int baud, Framing framing) {
  /** Data bits, parity and stop bits. */
  public enum Framing {
    EIGHT_NONE("8N1"),
    EIGHT_EVEN("8E1"),
    EIGHT_ODD("8O1"),
    SEVEN_EVEN("7E1"),
    SEVEN_ODD("7O1"),
    SEVEN_NONE("7N2");

    private final String label;

    Framing(String label) {
      this.label = label;
    }

    public static Optional<Framing> labelled(String label) {
      return Arrays.stream(values()).filter(framing -> framing.label.equals(label)).findFirst();
    }

    @Override
    public String toString() {
      return label;
    }
  }

  /** This speed at 8N1. */
  public static LineSettings of(int baud) {
    return new LineSettings(baud, Framing.EIGHT_NONE);
  }

  @Override
  public String toString() {
    return framing == Framing.EIGHT_NONE ? String.valueOf(baud) : baud + " " + framing;
  }
}
