package navgate.protocol.zodiac.internal.commands;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import navgate.api.command.Arguments;
import navgate.api.command.Command;
import navgate.api.command.CommandException;
import navgate.api.command.Conversation;
import navgate.api.command.Portable;
import navgate.api.command.Reply;
import navgate.api.protocol.FixPart;

/** The commands that start, identify and test the receiver. */
final class ReceiverCommands {
  /** The manual gives no figure for either. */
  static final Duration START_UP = Duration.ofSeconds(5);

  static final Duration TEST_RUN = Duration.ofSeconds(15);

  private static final int RECEIVER_ID = 1011;

  private final Requests requests;

  ReceiverCommands(Requests requests) {
    this.requests = requests;
  }

  List<Command> commands() {
    return List.of(
        new Command(Portable.RESTART, this::restart),
        new Command(Portable.INITIALIZE, this::initialize),
        new Command(
            Portable.GET_VERSION,
            (arguments, receiver) -> Results.version(requests.ask(receiver, RECEIVER_ID))),
        new Command(Portable.SELF_TEST, (arguments, receiver) -> selfTest(receiver)),
        new Command(Portable.FACTORY_RESET, (arguments, receiver) -> factoryReset(receiver)));
  }

  private Reply restart(Arguments arguments, Conversation receiver) throws CommandException {
    String mode = arguments.text("mode", "hot");
    boolean cold = mode.equals("cold");
    restartWith(
        receiver, Map.of("clearRam", !mode.equals("hot"), "clearClock", cold, "coldStart", cold));
    return Reply.confirmed();
  }

  private Reply factoryReset(Conversation receiver) throws CommandException {
    restartWith(receiver, Map.of("clearRam", true, "clearEeprom", true, "clearClock", true));
    receiver.assumeDatum(FixPart.WGS84);
    return Reply.confirmed();
  }

  /** A receiver that restarts before its ACK is out still announces itself. */
  private void restartWith(Conversation receiver, Map<String, Object> control)
      throws CommandException {
    Request request = requests.of(receiver, "restart", Map.of("control", control));
    if (request
        .sendOnce(m -> request.isAck(m) || m.name().equals("receiverId"), START_UP)
        .isEmpty()) {
      throw request.unanswered();
    }
  }

  private Reply initialize(Arguments arguments, Conversation receiver) throws CommandException {
    LocalDateTime utc = StartTime.utc(arguments, receiver);
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put(
        "control",
        Map.of("utcValid", true, "positionValid", true, "altitudeValid", arguments.has("altHAE")));
    fields.put("year", utc.getYear());
    fields.put("month", utc.getMonthValue());
    fields.put("day", utc.getDayOfMonth());
    fields.put("hour", utc.getHour());
    fields.put("minute", utc.getMinute());
    fields.put("second", utc.getSecond());
    fields.put("latitude", Math.toRadians(arguments.number("lat")));
    fields.put("longitude", Math.toRadians(arguments.number("lon")));
    fields.put("altitude", arguments.number("altHAE", 0));
    return requests.set(receiver, "initialize", fields);
  }

  private Reply selfTest(Conversation receiver) throws CommandException {
    Request request = requests.of(receiver, "selfTest", Map.of());
    return Results.selfTest(
        request
            .sendOnce(m -> m.name().equals("selfTestResults"), TEST_RUN)
            .orElseThrow(request::unanswered));
  }
}
