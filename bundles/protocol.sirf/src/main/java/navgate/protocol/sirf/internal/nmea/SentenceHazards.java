package navgate.protocol.sirf.internal.nmea;

import java.util.Map;
import java.util.Optional;
import navgate.api.message.Message;

/** The {@code $PSRF} sentences that lose data, or after which the gateway loses the receiver. */
final class SentenceHazards {
  private SentenceHazards() {}

  static Optional<String> of(Message sentence, Optional<String> dialect) {
    Map<String, Object> fields = sentence.fields();
    return switch (sentence.id()) {
      case "PSRF100" -> ofPort(fields);
      case "PSRF101", "PSRF104" ->
          when("factory".equals(fields.get("reset")), "erases all settings and stored data");
      case "PSRF106" ->
          when(
              DatumCommand.chosenBy(sentence, dialect).isEmpty(),
              "sets a datum that the gateway cannot convert to WGS-84");
      case "PSRF108" -> Optional.of("stops the receiver until it is given new firmware");
      default -> Optional.empty();
    };
  }

  private static Optional<String> ofPort(Map<String, Object> fields) {
    if ("axiom".equals(fields.get("protocol"))) {
      return Optional.of("switches to the Axiom protocol, which has no way back");
    }
    boolean is8N1 =
        is(fields, "dataBits", 8)
            && "none".equals(fields.get("parity"))
            && is(fields, "stopBits", 1);
    return when(!is8N1, "sets a framing other than 8N1, which has no way back");
  }

  private static boolean is(Map<String, Object> fields, String name, int value) {
    return fields.get(name) instanceof Number number && number.intValue() == value;
  }

  private static Optional<String> when(boolean dangerous, String why) {
    return dangerous ? Optional.of(why) : Optional.empty();
  }
}
