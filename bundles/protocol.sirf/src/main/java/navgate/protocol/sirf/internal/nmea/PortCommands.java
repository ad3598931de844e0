package navgate.protocol.sirf.internal.nmea;

import static navgate.protocol.sirf.internal.Dialects.AXIOM;
import static navgate.protocol.sirf.internal.nmea.SentenceCommands.sentence;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import navgate.api.command.Arguments;
import navgate.api.command.Command;
import navgate.api.command.CommandException;
import navgate.api.command.CommandSpec;
import navgate.api.command.Conversation;
import navgate.api.command.Portable;
import navgate.api.command.Reply;
import navgate.api.message.FieldInfo;

/** The commands of {@code $PSRF100}. */
final class PortCommands {
  private static final List<Integer> BAUDS = List.of(4800, 9600, 19_200, 38_400);

  private PortCommands() {}

  static List<Command> of(String dialect) {
    FieldInfo protocols =
        dialect.equals(AXIOM)
            ? Portable.choice("protocol", "sirf", "nmea", "axiom")
            : Portable.choice("protocol", "sirf", "nmea");
    return List.of(
        new Command(narrowBaud(Portable.SET_BAUD), PortCommands::setBaud),
        new Command(
            narrowBaud(Portable.SET_PROTOCOL).narrowing("protocol", any -> protocols),
            PortCommands::setProtocol));
  }

  private static CommandSpec narrowBaud(CommandSpec spec) {
    return spec.narrowing("baud", baud -> baud.withChoices(BAUDS));
  }

  private static Reply setBaud(Arguments arguments, Conversation receiver) throws CommandException {
    if (receiver.baud().isEmpty()) {
      throw CommandException.unsupported(
          "this port has no baud rate, so the gateway could not follow");
    }
    return move(receiver.protocol(), arguments.integer("baud"), receiver);
  }

  private static Reply setProtocol(Arguments arguments, Conversation receiver)
      throws CommandException {
    String protocol = arguments.text("protocol");
    if (protocol.equals(receiver.protocol()) && !arguments.has("baud")) {
      return Reply.confirmed();
    }
    int baud = arguments.integer("baud", receiver.baud().orElse(0));
    if (!BAUDS.contains(baud)) {
      throw CommandException.invalid(
          "baud is missing, and $PSRF100 cannot keep this port's: give one of " + BAUDS);
    }
    return move(protocol, baud, receiver);
  }

  private static Reply move(String protocol, int baud, Conversation receiver)
      throws CommandException {
    // The sentence restarts the receiver, which would lose its fix for nothing.
    if (protocol.equals(receiver.protocol()) && receiver.baud().equals(OptionalInt.of(baud))) {
      return Reply.confirmed();
    }
    receiver.send(sentence("setSerialPort", Map.of("protocol", protocol, "baud", baud)));
    receiver.follow(
        protocol, receiver.baud().isPresent() ? OptionalInt.of(baud) : OptionalInt.empty());
    return Reply.confirmed();
  }
}
