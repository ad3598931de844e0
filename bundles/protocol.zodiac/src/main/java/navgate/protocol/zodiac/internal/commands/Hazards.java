package navgate.protocol.zodiac.internal.commands;

import java.util.Optional;
import navgate.api.message.Message;
import navgate.protocol.zodiac.internal.ZodiacProtocol;

/** The inputs that erase EEPROM or can put the receiver out of the gateway's reach. */
public final class Hazards {
  private static final int FIRST_INPUT = 1200;
  private static final int ALL_MESSAGES = 0xFFFF;

  private Hazards() {}

  public static Optional<String> ofBinary(Message message, Optional<String> dialect) {
    FieldValues fields = FieldValues.of(message);
    return switch (message.name()) {
      case "restart" -> when(fields.isSet("control.clearEeprom"), "erases the EEPROM");
      case "setAltitude" ->
          when(fields.isSet("control.clearEeprom"), "erases the altitude in EEPROM");
      case "setSerialPorts" ->
          when(
              fields.isSet("apply.port1") && !isReachable(fields),
              "gives the host port a rate or framing at which the gateway may lose it");
      case "setProtocol" ->
          when(!hasWayBack(fields, dialect), "chooses a protocol with no way back");
      case "query", "connect", "disconnect", "log" -> ofRequest(fields.integer("messageId"));
      default -> Optional.empty();
    };
  }

  /**
   * A silent receiver in NMEA answers no probe, so one sentence has to stay: the one with a date.
   */
  public static Optional<String> ofSentence(Message message) {
    if (!message.name().equals("rockwellLog")) {
      return Optional.empty();
    }
    FieldValues fields = FieldValues.of(message);
    String sentence = fields.text("sentence");
    return when(sentence.contains("?"), "can stop all output")
        .or(
            () ->
                when(
                    sentence.equalsIgnoreCase("RMC") && fields.is("enabled", false),
                    "stops RMC, which keeps the receiver from falling silent"));
  }

  /** A receiver could read the words of a {@code log} for 1303 as that message's own. */
  private static Optional<String> ofRequest(int messageId) {
    return messageId == ALL_MESSAGES
        ? Optional.of("can stop all output")
        : when(messageId >= FIRST_INPUT, "names no output message, so its effect is unknown");
  }

  private static boolean isReachable(FieldValues ports) {
    return ports.integer("port1.dataBits") == 8
        && ports.is("port1.parity", "none")
        && PortCommands.RATES.contains(ports.integer("port1.baud"));
  }

  /** With another dialect configured, the gateway would not send {@code $PRWIIPRO}. */
  private static boolean hasWayBack(FieldValues fields, Optional<String> dialect) {
    return fields.is("protocol", "binary")
        || (fields.is("protocol", "nmea")
            && dialect.map(ZodiacProtocol.DIALECT::equals).orElse(true));
  }

  private static Optional<String> when(boolean dangerous, String reason) {
    return dangerous ? Optional.of(reason) : Optional.empty();
  }
}
