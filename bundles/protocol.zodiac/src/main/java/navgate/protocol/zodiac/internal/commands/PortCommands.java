package navgate.protocol.zodiac.internal.commands;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import navgate.api.command.Arguments;
import navgate.api.command.Command;
import navgate.api.command.CommandException;
import navgate.api.command.Conversation;
import navgate.api.command.Portable;
import navgate.api.command.Reply;
import navgate.api.message.Message;
import navgate.protocol.zodiac.internal.ZodiacProtocol;

/** The commands that change the host port, from either of its protocols. */
final class PortCommands {
  static final String NMEA = "nmea";

  /** Those of 1330 that the gateway can find a receiver at. */
  static final List<Integer> RATES = List.of(1200, 2400, 4800, 9600, 19_200);

  private static final int SERIAL_PORTS = 1130;

  /** Long enough for a NAK. The ACK may be lost in the switch, so it is not insisted on. */
  private static final Duration OBJECTION = Duration.ofSeconds(1);

  private final Requests requests;

  PortCommands(Requests requests) {
    this.requests = requests;
  }

  Command setBaud() {
    return new Command(
        Portable.SET_BAUD.narrowing("baud", baud -> baud.withChoices(RATES)),
        (arguments, receiver) -> switchTo(ZodiacProtocol.NAME, arguments, receiver));
  }

  Command setProtocol() {
    return new Command(
        Portable.SET_PROTOCOL
            .narrowing("protocol", any -> Portable.choice("protocol", ZodiacProtocol.NAME, NMEA))
            .narrowing("baud", baud -> baud.withChoices(RATES)),
        (arguments, receiver) -> switchTo(arguments.text("protocol"), arguments, receiver));
  }

  static void requireSpeed(Conversation receiver) throws CommandException {
    if (receiver.baud().isEmpty()) {
      throw CommandException.unsupported("this port has no baud rate for the gateway to change");
    }
  }

  /** Only binary can set the rate, so that is done after arriving there or before leaving. */
  private Reply switchTo(String protocol, Arguments arguments, Conversation receiver)
      throws CommandException {
    if (arguments.has("baud")) {
      requireSpeed(receiver);
    }
    boolean newRate =
        arguments.has("baud") && arguments.integer("baud") != receiver.baud().getAsInt();
    boolean toNmea = protocol.equals(NMEA);
    if (receiver.protocol().equals(NMEA)) {
      if (toNmea && !newRate) {
        return Reply.confirmed();
      }
      receiver.send(Message.named(NMEA, "rockwellSetProtocol", Map.of()));
      receiver.follow(ZodiacProtocol.NAME, receiver.baud());
    }
    Optional<Request> leave =
        toNmea
            ? Optional.of(requests.of(receiver, "setProtocol", Map.of("protocol", "nmea")))
            : Optional.empty();
    if (newRate) {
      changeRate(receiver, arguments.integer("baud"));
    }
    if (leave.isPresent()) {
      announce(leave.get());
      receiver.follow(NMEA, receiver.baud());
    }
    return Reply.confirmed();
  }

  private void changeRate(Conversation receiver, int baud) throws CommandException {
    FieldValues ports = requests.ask(receiver, SERIAL_PORTS);
    Map<String, Object> port =
        Map.of(
            "dataBits", ports.get("port1.dataBits"),
            "stopBits", ports.get("port1.stopBits"),
            "parity", ports.get("port1.parity"),
            "baud", baud);
    announce(
        requests.of(
            receiver,
            "setSerialPorts",
            Map.of("apply", Map.of("port1", true), "port1", port, "port2", Map.of())));
    receiver.follow(ZodiacProtocol.NAME, OptionalInt.of(baud));
  }

  private static void announce(Request change) throws CommandException {
    change.sendOnce(change::isAck, OBJECTION);
  }
}
