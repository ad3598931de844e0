package navgate.protocol.sirf.internal.commands;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import navgate.api.command.Arguments;
import navgate.api.command.Command;
import navgate.api.command.CommandException;
import navgate.api.command.Conversation;
import navgate.api.command.Portable;
import navgate.api.command.Reply;
import navgate.api.message.Direction;
import navgate.api.message.FieldInfo;
import navgate.protocol.sirf.internal.Dialects;

/**
 * The commands that change what comes out of the port. A switch is confirmed by hearing the
 * receiver afterwards, as its ACK may go out at either setting or not at all.
 */
record PortCommands(Firmware firmware) {
  private static final List<Integer> BAUDS =
      List.of(1200, 2400, 4800, 9600, 19_200, 38_400, 57_600, 115_200);

  static List<Command> of(Firmware firmware) {
    return new PortCommands(firmware).commands();
  }

  private List<Command> commands() {
    List<Integer> bauds = bauds(1200, firmware.is(Dialects.SIRF_GSW) ? 115_200 : 38_400);
    FieldInfo protocols =
        firmware.is(Dialects.AXIOM)
            ? Portable.choice("protocol", "sirf", "nmea", "axiom")
            : Portable.choice("protocol", "sirf", "nmea");
    List<Command> commands = new ArrayList<>();
    commands.add(
        new Command(
            Portable.SET_BAUD.narrowing("baud", field -> field.withChoices(bauds)),
            PortCommands::setBaud));
    commands.add(
        new Command(
            Portable.SET_PROTOCOL
                .narrowing("protocol", field -> protocols)
                .narrowing("baud", field -> field.withChoices(bauds)),
            this::setProtocol));
    if (firmware.isAfterSirfStar1()) {
      commands.add(
          new Command(
              Portable.SET_MESSAGE_RATE.narrowing("interval", field -> field.withRange(0, 30)),
              PortCommands::setMessageRate));
    }
    return commands;
  }

  private static List<Integer> bauds(int least, int most) {
    return BAUDS.stream().filter(baud -> baud >= least && baud <= most).toList();
  }

  private static Reply setBaud(Arguments arguments, Conversation receiver) throws CommandException {
    if (receiver.baud().isEmpty()) {
      throw CommandException.unsupported("this port has no baud rate to follow the receiver with");
    }
    int baud = arguments.integer("baud");
    Request.of(receiver, "setSerialPort", Map.of("baud", baud)).tell();
    receiver.follow(receiver.protocol(), OptionalInt.of(baud));
    return Reply.confirmed();
  }

  private Reply setProtocol(Arguments arguments, Conversation receiver) throws CommandException {
    String protocol = arguments.text("protocol");
    if (protocol.equals("nmea")) {
      return switchToNmea(arguments, receiver);
    }
    // MID 135 carries no baud rate, so that changes first.
    if (arguments.has("baud") && arguments.integer("baud") != receiver.baud().orElse(0)) {
      setBaud(arguments, receiver);
    }
    if (!protocol.equals(receiver.protocol())) {
      Request.of(receiver, "setProtocol", Map.of("protocol", protocol)).tell();
      receiver.follow(protocol, receiver.baud());
    }
    return Reply.confirmed();
  }

  private Reply switchToNmea(Arguments arguments, Conversation receiver) throws CommandException {
    int baud = arguments.integer("baud", receiver.baud().orElse(0));
    if (!nmeaBauds().contains(baud)) {
      throw CommandException.invalid("give a baud rate that NMEA has here: " + nmeaBauds());
    }
    Map<String, Object> fields = new HashMap<>(sentencePeriods(baud));
    fields.put("baud", baud);
    if (firmware.is(Dialects.UBLOX_TIM)) {
      // They stand in for MID 18 and MID 100: OK-to-send and the antenna's status.
      fields.putAll(Map.of("psrf150", 1, "psrf161", 1));
    }
    Request.of(receiver, "switchToNmea", fields).tell();
    receiver.follow(
        "nmea", receiver.baud().isPresent() ? OptionalInt.of(baud) : OptionalInt.empty());
    return Reply.confirmed();
  }

  private List<Integer> nmeaBauds() {
    if (firmware.is(Dialects.SIRF_GSW)) {
      return bauds(1200, 57_600);
    }
    return bauds(firmware.is(Dialects.AXIOM) ? 2400 : 4800, 38_400);
  }

  /** GGA, RMC and GSA take about 75 bytes each and GSV 210; a line carries baud / 10 a second. */
  private static Map<String, Object> sentencePeriods(int baud) {
    return switch (baud) {
      case 1200 -> Map.of("gga", 2, "rmc", 2, "gsa", 10, "gsv", 20);
      case 2400 -> Map.of("gga", 1, "rmc", 1, "gsa", 5, "gsv", 10);
      case 4800 -> Map.of("gga", 1, "rmc", 1, "gsa", 1, "gsv", 5);
      default -> Map.of("gga", 1, "rmc", 1, "gsa", 1, "gsv", 1);
    };
  }

  private static Reply setMessageRate(Arguments arguments, Conversation receiver)
      throws CommandException {
    int mid = outputMid(arguments.text("message"), receiver);
    return Request.of(
            receiver,
            "setMessageRate",
            Map.of("messageId", mid, "period", arguments.integer("interval")))
        .set();
  }

  /** Any number will do, as newer chips have messages that the manuals do not. */
  private static int outputMid(String message, Conversation receiver) throws CommandException {
    if (message.matches("\\d{1,3}")) {
      return Integer.parseInt(message);
    }
    return receiver.messages().stream()
        .filter(known -> known.direction() == Direction.OUT)
        .filter(known -> known.name().equals(message) || known.id().equals(message))
        .map(known -> Request.midOf(known.id()))
        .findFirst()
        .orElseThrow(
            () ->
                CommandException.invalid(
                    "sirf has no output message "
                        + Arguments.quote(message)
                        + "; navgate messages lists them"));
  }
}
