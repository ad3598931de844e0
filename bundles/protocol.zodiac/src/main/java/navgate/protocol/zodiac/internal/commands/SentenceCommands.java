package navgate.protocol.zodiac.internal.commands;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import navgate.api.command.Arguments;
import navgate.api.command.Command;
import navgate.api.command.CommandException;
import navgate.api.command.Conversation;
import navgate.api.command.Portable;
import navgate.api.command.Reply;
import navgate.api.message.Message;
import navgate.api.message.MessageInfo;

/** The commands of a Zodiac that speaks NMEA, which acknowledges nothing. */
public final class SentenceCommands {
  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT);

  /** The outputs of Table III-1. */
  private static final List<String> SENTENCES =
      List.of("GGA", "GSA", "GSV", "RMC", "ZCH", "RID", "BIT");

  private static final int QUERY_ATTEMPTS = 3;

  private final PortCommands port = new PortCommands(new Requests());

  public List<Command> commands() {
    return List.of(
        new Command(
            Portable.RESTART.narrowing("mode", mode -> mode.withChoices(List.of("hot"))),
            (arguments, receiver) -> restart(receiver)),
        new Command(Portable.INITIALIZE, SentenceCommands::initialize),
        new Command(Portable.SET_MESSAGE_RATE, SentenceCommands::setMessageRate),
        new Command(Portable.GET_VERSION, (arguments, receiver) -> getVersion(receiver)),
        new Command(Portable.SELF_TEST, (arguments, receiver) -> selfTest(receiver)),
        port.setProtocol());
  }

  private static Reply restart(Conversation receiver) throws CommandException {
    RateLimits.await(receiver, RateLimits.RESTART);
    receiver.send(sentence("rockwellInitialize", Map.of("reset", true)));
    return receiver.await(SentenceCommands::isReceiverId, ReceiverCommands.START_UP).isPresent()
        ? Reply.confirmed()
        : Reply.sent();
  }

  private static Reply initialize(Arguments arguments, Conversation receiver)
      throws CommandException {
    LocalDateTime utc = StartTime.utc(arguments, receiver);
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("reset", false);
    fields.put("lat", arguments.number("lat"));
    fields.put("lon", arguments.number("lon"));
    if (arguments.has("altHAE")) {
      fields.put("altitude", arguments.number("altHAE"));
    }
    fields.put("time", CLOCK.format(utc));
    fields.put("date", utc.toLocalDate().toString());
    receiver.send(sentence("rockwellInitialize", fields));
    return Reply.sent();
  }

  private static Reply setMessageRate(Arguments arguments, Conversation receiver)
      throws CommandException {
    String code = code(arguments.text("message"), receiver);
    int interval = arguments.integer("interval");
    receiver.send(
        interval == 0
            ? sentence("rockwellLog", Map.of("sentence", code, "enabled", false))
            : log(code, interval));
    return Reply.sent();
  }

  /** The three letters of a sentence that is given by those, its ID or its name. */
  private static String code(String wanted, Conversation receiver) throws CommandException {
    String code =
        receiver.messages().stream()
            .filter(m -> m.name().equals(wanted))
            .map(MessageInfo::id)
            .findFirst()
            .orElse(wanted)
            .replaceFirst("^PRWI", "");
    if (!SENTENCES.contains(code)) {
      throw CommandException.invalid(
          "message must be one of "
              + String.join(", ", SENTENCES)
              + ", not "
              + Arguments.quote(wanted));
    }
    return code;
  }

  private static Reply getVersion(Conversation receiver) throws CommandException {
    Message once = log("RID", 0);
    return Results.version(
        FieldValues.of(
            receiver.exchange(
                once, SentenceCommands::isReceiverId, Request.PATIENCE, QUERY_ATTEMPTS)));
  }

  private static Reply selfTest(Conversation receiver) throws CommandException {
    RateLimits.await(receiver, RateLimits.SELF_TEST);
    return Results.selfTest(
        receiver.exchange(
            sentence("rockwellSelfTest", Map.of()),
            m -> m.name().equals("rockwellSelfTestResults"),
            ReceiverCommands.TEST_RUN,
            1));
  }

  private static boolean isReceiverId(Message message) {
    return message.name().equals("rockwellReceiverId");
  }

  private static Message log(String code, int interval) {
    return sentence(
        "rockwellLog",
        Map.of(
            "sentence",
            code,
            "enabled",
            true,
            "trigger",
            "onTime",
            "interval",
            interval,
            "offset",
            0));
  }

  private static Message sentence(String name, Map<String, Object> fields) {
    return Message.named(PortCommands.NMEA, name, fields);
  }
}
