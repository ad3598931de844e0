package navgate.protocol.zodiac.internal.commands;

import java.util.Map;
import navgate.api.command.CommandException;
import navgate.api.command.Conversation;
import navgate.api.command.Reply;
import navgate.api.message.Message;

/** Makes the requests of the binary protocol. */
final class Requests {
  private final Numbering numbering = new Numbering();

  Request of(Conversation receiver, String name, Map<String, Object> fields)
      throws CommandException {
    return new Request(receiver, name, fields, numbering.next(receiver));
  }

  Reply set(Conversation receiver, String name, Map<String, Object> fields)
      throws CommandException {
    of(receiver, name, fields).confirm();
    return Reply.confirmed();
  }

  /** Asks for an output message. One too short to read is no answer. */
  FieldValues ask(Conversation receiver, int messageId) throws CommandException {
    String id = Integer.toString(messageId);
    return FieldValues.of(
        of(receiver, "query", Map.of("messageId", messageId))
            .repeatUntil(m -> m.id().equals(id) && !m.name().equals(Message.UNKNOWN)));
  }
}
