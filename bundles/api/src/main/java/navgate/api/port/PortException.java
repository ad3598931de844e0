package navgate.api.port;

import java.io.IOException;

/** A port cannot be opened. The message tells an operator why, and what to try. */
public final class PortException extends IOException {
  private static final long serialVersionUID = 1;

  private final boolean absent;

  private PortException(String reason, boolean absent) {
    super(reason);
    this.absent = absent;
  }

  /** There is nothing at that address now. */
  public static PortException absent(String reason) {
    return new PortException(reason, true);
  }

  /** There is something, and it cannot be used. */
  public static PortException unusable(String reason) {
    return new PortException(reason, false);
  }

  public boolean isAbsent() {
    return absent;
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
