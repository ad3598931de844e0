package navgate.protocol.sirf.internal.nmea;

import static navgate.protocol.sirf.internal.Dialects.AXIOM;
import static navgate.protocol.sirf.internal.Dialects.UBLOX_TIM;
import static navgate.protocol.sirf.internal.nmea.SentenceCommands.send;
import static navgate.protocol.sirf.internal.nmea.SentenceCommands.sentence;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import navgate.api.command.Command;
import navgate.api.command.CommandException;
import navgate.api.command.Conversation;
import navgate.api.command.Portable;
import navgate.api.command.Reply;
import navgate.api.message.Message;
import navgate.geodesy.Datums;
import navgate.geodesy.Datums.Numbering;

/** The command of {@code $PSRF106}, whose codes u-blox and Axiom number differently. */
final class DatumCommand {
  private static final Map<String, Numbering> NUMBERINGS =
      Map.of(UBLOX_TIM, Numbering.UBLOX, AXIOM, Numbering.AXIOM);

  private DatumCommand() {}

  static List<Command> of(String dialect) {
    Numbering numbering = NUMBERINGS.get(dialect);
    return numbering == null
        ? List.of()
        : List.of(
            new Command(
                Portable.SET_DATUM,
                (arguments, receiver) -> setDatum(arguments.text("name"), numbering, receiver)));
  }

  /** Empty if the sentence chooses no datum, or one without a name. */
  static Optional<String> chosenBy(Message sentence, Optional<String> dialect) {
    boolean setsDatum = sentence.id().equals("PSRF106") || sentence.name().equals("setDatum");
    return setsDatum && sentence.fields().get("datum") instanceof Number code
        ? dialect
            .map(NUMBERINGS::get)
            .flatMap(numbering -> Datums.nameOf(numbering, code.intValue()))
        : Optional.empty();
  }

  private static Reply setDatum(String name, Numbering numbering, Conversation receiver)
      throws CommandException {
    Optional<String> objection = Datums.objection(name);
    if (objection.isPresent()) {
      throw CommandException.invalid("name " + objection.get());
    }
    int code =
        Datums.codeOf(numbering, name)
            .orElseThrow(() -> CommandException.unsupported("this firmware has no datum " + name));
    return send(sentence("setDatum", Map.of("datum", code)), receiver);
  }
}
