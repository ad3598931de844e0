package navgate.protocol.axiom.internal;

import static navgate.api.command.CommandSpec.Effect.ACTION;
import static navgate.api.command.CommandSpec.Effect.DESTRUCTIVE;
import static navgate.api.command.CommandSpec.Effect.SETTING;
import static navgate.api.command.Portable.integer;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import navgate.api.command.Arguments;
import navgate.api.command.Command;
import navgate.api.command.CommandException;
import navgate.api.command.CommandSpec;
import navgate.api.command.Conversation;
import navgate.api.command.Portable;
import navgate.api.command.Reply;
import navgate.api.message.Message;

/** A logger's commands. The manual has no message that changes the protocol or the baud rate. */
final class AxiomCommands {
  /** Of the distance in m, and of the speed limit in m/s. */
  private static final int LEAST_TRIGGER = 10;

  /** The manual gives no time for erasing the flash. */
  private static final Duration ERASE_TIME = Duration.ofSeconds(15);

  static final List<Command> ALL =
      List.of(
          new Command(
              CommandSpec.of(
                  "getLogStatistics",
                  ACTION,
                  "Ask how many records the log holds, and of what time"),
              (arguments, unit) -> Reply.confirmed(LogStatistics.poll(unit).toPlain())),
          new Command(
              CommandSpec.of(
                  "setLogInterval",
                  SETTING,
                  "Log a record after a time, after a distance, or on crossing a speed; 0 is never",
                  integer("interval", 0, 0xFFFF, "s"),
                  integer("distance", 0, 0xFFFF, "m").optional(),
                  integer("speedLimit", 0, 0xFFFF, "m/s").optional()),
              AxiomCommands::setLogInterval),
          new Command(
              CommandSpec.of(
                  "setMobileId",
                  SETTING,
                  "Set the ID in the unit's frames; 65535 is none",
                  integer("mobileId", 0, 0xFFFF, "")),
              (arguments, unit) ->
                  set("setMobileId", Map.of("mobileId", arguments.integer("mobileId")), unit)),
          new Command(
              CommandSpec.of(
                  "downloadHistory",
                  ACTION,
                  "Publish the whole log on history, and leave it in the unit"),
              (arguments, unit) -> HistoryDownload.run(unit)),
          new Command(
              CommandSpec.of("clearHistory", DESTRUCTIVE, "Erase the log"),
              AxiomCommands::clearHistory),
          new Command(Portable.SEND_MESSAGE, AxiomCommands::sendMessage));

  private AxiomCommands() {}

  private static Reply setLogInterval(Arguments arguments, Conversation unit)
      throws CommandException {
    Map<String, Object> triggers = new HashMap<>();
    for (String name : List.of("interval", "distance", "speedLimit")) {
      int value = arguments.integer(name, 0);
      if (value > 0 && value < LEAST_TRIGGER && !name.equals("interval")) {
        throw CommandException.invalid(
            name + " must be 0 or at least " + LEAST_TRIGGER + ", not " + value);
      }
      triggers.put(name, value == 0 ? "off" : value);
    }
    return set("setHistoryInterval", triggers, unit);
  }

  private static Reply set(String name, Map<String, Object> fields, Conversation unit)
      throws CommandException {
    unit.exchange(Talk.request(name, fields), Talk::isOk, Talk.ANSWER_TIME, Talk.ATTEMPTS);
    return Reply.confirmed();
  }

  /** Never repeated: a second erasure would take what has been logged since the first. */
  private static Reply clearHistory(Arguments arguments, Conversation unit)
      throws CommandException {
    unit.exchange(Talk.request("clearHistory"), Talk::isOk, ERASE_TIME, 1);
    return Reply.confirmed();
  }

  private static Reply sendMessage(Arguments arguments, Conversation unit) throws CommandException {
    Message message = Portable.message(arguments, unit);
    if (is(message, "FO", "ok")) {
      unit.send(message);
      return Reply.sent();
    }
    Duration patience = is(message, "CH", "clearHistory") ? ERASE_TIME : Talk.ANSWER_TIME;
    unit.exchange(message, Talk::isOk, patience, 1);
    return Reply.confirmed();
  }

  private static boolean is(Message message, String id, String name) {
    return message.id().equals(id) || message.name().equals(name);
  }
}
