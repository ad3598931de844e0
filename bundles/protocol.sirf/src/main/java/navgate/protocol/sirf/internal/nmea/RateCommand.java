package navgate.protocol.sirf.internal.nmea;

import static navgate.protocol.sirf.internal.nmea.SentenceCommands.sentence;

import java.time.Duration;
import java.util.Map;
import navgate.api.command.Arguments;
import navgate.api.command.Command;
import navgate.api.command.CommandException;
import navgate.api.command.Conversation;
import navgate.api.command.Portable;
import navgate.api.command.Reply;
import navgate.api.message.Direction;
import navgate.api.message.Message;
import navgate.api.message.MessageInfo;

/** The command of {@code $PSRF103}. */
final class RateCommand {
  static final Command COMMAND =
      new Command(
          Portable.SET_MESSAGE_RATE.narrowing("interval", interval -> interval.withRange(0, 255)),
          RateCommand::setRate);

  /** In seconds. Watching for a longer one would hold up the commands that wait. */
  private static final int LONGEST_WATCHED = 5;

  private RateCommand() {}

  /**
   * A sentence that was coming anyway proves nothing, and nor does one sighting of a rare one. So
   * it must be absent for a whole interval before, and then come in two intervals running.
   */
  private static Reply setRate(Arguments arguments, Conversation receiver) throws CommandException {
    String id = idOf(arguments.text("message"), receiver);
    int interval = arguments.integer("interval");
    Message request = sentence("setSentenceRate", Map.of("sentence", id, "interval", interval));
    receiver.check(request);
    boolean wasAbsent =
        interval > 0 && interval <= LONGEST_WATCHED && !comes(id, interval, receiver);
    receiver.send(request);
    int sightings = 0;
    while (wasAbsent && sightings < 2 && comes(id, interval, receiver)) {
      sightings++;
    }
    return sightings == 2 ? Reply.confirmed() : Reply.sent();
  }

  private static boolean comes(String id, int interval, Conversation receiver)
      throws CommandException {
    return receiver
        .await(
            heard -> heard.id().equals(id) && !continuesSeries(heard),
            Duration.ofSeconds(interval + 1L))
        .isPresent();
  }

  /** GSV comes in several parts at a time. */
  private static boolean continuesSeries(Message sentence) {
    return sentence.fields().get("sentence") instanceof Number part && part.intValue() > 1;
  }

  private static String idOf(String idOrName, Conversation receiver) {
    return receiver.messages().stream()
        .filter(message -> message.direction() == Direction.OUT && message.name().equals(idOrName))
        .map(MessageInfo::id)
        .findFirst()
        .orElse(idOrName);
  }
}
