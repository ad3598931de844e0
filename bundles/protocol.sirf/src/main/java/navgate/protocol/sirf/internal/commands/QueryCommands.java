package navgate.protocol.sirf.internal.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import navgate.api.command.Command;
import navgate.api.command.CommandException;
import navgate.api.command.Conversation;
import navgate.api.command.Portable;
import navgate.api.command.Reply;
import navgate.api.message.Message;
import navgate.protocol.sirf.internal.Dialects;

/** The commands that ask about the receiver. */
final class QueryCommands {
  private QueryCommands() {}

  static List<Command> of(Firmware firmware) {
    Command version = new Command(Portable.GET_VERSION, (arguments, receiver) -> version(receiver));
    Command settings =
        new Command(Portable.GET_SETTINGS, (arguments, receiver) -> settings(receiver));
    return firmware.isAfterSirfStar1() || firmware.is(Dialects.UBLOX_MS1)
        ? List.of(version, settings)
        : List.of(version);
  }

  private static Reply version(Conversation receiver) throws CommandException {
    Message answer = Request.of(receiver, "pollVersion").ask(Request.named("softwareVersion"));
    // Unlike strip, trim also takes the NULs that pad the text.
    return Reply.confirmed(Map.of("firmware", Plain.text(answer.fields(), "version").trim()));
  }

  private static Reply settings(Conversation receiver) throws CommandException {
    Message answer =
        Request.of(receiver, "pollNavigationParameters").ask(Request.named("navigationParameters"));
    Map<String, Object> settings = new LinkedHashMap<>(answer.fields());
    settings.keySet().removeIf(name -> name.startsWith("reserved"));
    return Reply.confirmed(settings);
  }
}
