package navgate.api.report;

import java.util.Locale;

/** How far the gateway has got with a receiver. */
public enum Link {
  /** The port does not exist. */
  ABSENT,
  /** The port is open; its baud rate and protocol are being sought. */
  PROBING,
  LOCKED,
  /** The receiver was locked and has stopped talking. */
  SILENT,
  /** The port exists and cannot be used. */
  ERROR;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
