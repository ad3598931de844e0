package navgate.simulator.internal.firmware;

import java.util.Locale;
import navgate.simulator.Framing;
import navgate.simulator.Uart;

/** Reads the line settings that the commands of all makes spell alike. */
final class Lines {
  private Lines() {}

  /** The fields' names begin with {@code prefix}. SiRF's "0 stop bits" is taken as one. */
  static Uart uart(Request request, String prefix) {
    String parity = request.text(prefix + "parity").toUpperCase(Locale.ROOT);
    return new Uart(
        request.integer(prefix + "baud"),
        new Framing(
            request.integer(prefix + "dataBits") == 7 ? 7 : 8,
            parity.isEmpty() ? Framing.Parity.NONE : Framing.Parity.valueOf(parity),
            Math.max(1, request.integer(prefix + "stopBits"))));
  }
}
