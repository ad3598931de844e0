package navgate.protocol.sirf.internal.commands;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import navgate.api.command.Arguments;
import navgate.api.command.Command;
import navgate.api.command.CommandException;
import navgate.api.command.CommandSpec;
import navgate.api.command.Conversation;
import navgate.api.command.Portable;
import navgate.api.command.Reply;
import navgate.protocol.sirf.internal.Dialects;

/** The commands for the u-blox TIM's flash log. */
final class LogCommands {
  private static final int BLOCK_BYTES = 512;
  private static final int DEFAULT_BLOCKS = 8;
  private static final int MAX_BLOCKS = 32;

  /** The manual says only "several seconds", during which the receiver is silent. */
  private static final Duration ERASING = Duration.ofSeconds(60);

  private static final CommandSpec STATISTICS =
      CommandSpec.of(
          "getLogStatistics",
          CommandSpec.Effect.ACTION,
          "Ask where the log lies and how much of it is used");
  private static final CommandSpec DOWNLOAD =
      CommandSpec.of(
          "downloadLog",
          CommandSpec.Effect.ACTION,
          "Read raw 512-byte blocks of the log, from its start or from an earlier reply's next",
          Portable.integer("address", 0, 0xFFFF_FFFFL, "").optional(),
          Portable.integer("blocks", 1, MAX_BLOCKS, "").optional());
  private static final CommandSpec CLEAR =
      CommandSpec.of(
          "clearHistory",
          CommandSpec.Effect.DESTRUCTIVE,
          "Erase the log; the receiver then restarts");

  private LogCommands() {}

  static List<Command> of(Firmware firmware) {
    if (!firmware.is(Dialects.UBLOX_TIM)) {
      return List.of();
    }
    return List.of(
        new Command(STATISTICS, (arguments, receiver) -> Reply.confirmed(extent(receiver))),
        ConfigureLog.COMMAND,
        new Command(DOWNLOAD, LogCommands::download),
        new Command(CLEAR, (arguments, receiver) -> clear(receiver)));
  }

  private static Map<String, Object> extent(Conversation receiver) throws CommandException {
    return Request.of(receiver, "pollLogInfo").ask(Request.named("logInfo")).fields();
  }

  private static Reply download(Arguments arguments, Conversation receiver)
      throws CommandException {
    Map<String, Object> extent = extent(receiver);
    long start = Plain.integer(extent, "usedAddress");
    long end = start + Plain.integer(extent, "usedSize");
    long address = arguments.has("address") ? (long) arguments.number("address") : start;
    if (address < start || address > end) {
      throw CommandException.rejected(
          "address " + address + " is outside the used log, from " + start + " to " + end);
    }
    Map<String, Object> result = new LinkedHashMap<>();
    List<Map<String, Object>> blocks = new ArrayList<>();
    result.put("blocks", blocks);
    try {
      while (address < end && blocks.size() < arguments.integer("blocks", DEFAULT_BLOCKS)) {
        blocks.add(block(receiver, address));
        address += BLOCK_BYTES;
      }
    } catch (CommandException e) {
      if (blocks.isEmpty()) {
        throw e;
      }
      result.put("stoppedBy", String.valueOf(e.getMessage()));
    }
    result.put("remaining", Math.max(0, end - address));
    if (address < end) {
      result.put("next", address);
    }
    return Reply.confirmed(result);
  }

  /** The address tells this block from a late answer about the one before. */
  private static Map<String, Object> block(Conversation receiver, long address)
      throws CommandException {
    return Request.of(receiver, "readLog", Map.of("address", address))
        .ask(
            Request.named("logData")
                .and(data -> Plain.integer(data.fields(), "address") == address))
        .fields();
  }

  private static Reply clear(Conversation receiver) throws CommandException {
    Request.of(receiver, "eraseLog", Map.of("sector", "allUsed"))
        .askOnce(Request.named("logErased"), ERASING);
    return Reply.confirmed();
  }
}
