package navgate.protocol.sirf.internal.nmea;

import static navgate.protocol.sirf.internal.Dialects.AXIOM;
import static navgate.protocol.sirf.internal.Dialects.SIRF_GSW;
import static navgate.protocol.sirf.internal.Dialects.UBLOX_MS1;
import static navgate.protocol.sirf.internal.Dialects.UBLOX_TIM;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import navgate.api.command.Arguments;
import navgate.api.command.Command;
import navgate.api.command.CommandException;
import navgate.api.command.Conversation;
import navgate.api.command.Portable;
import navgate.api.command.Reply;
import navgate.api.message.Message;

/** Gathers the commands that {@code $PSRF} sentences carry out. No receiver acknowledges one. */
final class SentenceCommands {
  static final List<String> DIALECTS = List.of(SIRF_GSW, UBLOX_MS1, UBLOX_TIM, AXIOM);

  private SentenceCommands() {}

  static List<Command> of(String dialect) {
    return Stream.of(
            RestartCommands.of(dialect),
            DatumCommand.of(dialect),
            PowerCommand.of(dialect),
            List.of(RateCommand.COMMAND),
            PortCommands.of(dialect),
            List.of(new Command(Portable.SEND_MESSAGE, SentenceCommands::sendMessage)))
        .flatMap(List::stream)
        .toList();
  }

  static Message sentence(String name, Map<String, Object> fields) {
    return Message.named(SirfNmeaExtension.EXTENDED, name, fields);
  }

  /** Sends a sentence, and notes what it does to the datum: positions do not name theirs. */
  static Reply send(Message sentence, Conversation receiver) throws CommandException {
    receiver.send(sentence);
    if ("factory".equals(sentence.fields().get("reset"))) {
      receiver.assumeDatum("wgs84");
    }
    DatumCommand.chosenBy(sentence, receiver.dialect()).ifPresent(receiver::assumeDatum);
    return Reply.sent();
  }

  private static Reply sendMessage(Arguments arguments, Conversation receiver)
      throws CommandException {
    return send(Portable.message(arguments, receiver), receiver);
  }
}
