package navgate.protocol.zodiac.internal.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import navgate.api.command.Arguments;
import navgate.api.command.Command;
import navgate.api.command.CommandException;
import navgate.api.command.Conversation;
import navgate.api.command.Portable;
import navgate.api.command.Reply;
import navgate.api.message.Direction;
import navgate.api.message.Message;
import navgate.api.message.MessageInfo;
import navgate.geodesy.Datums;

/** The commands that name a message of the catalogue. */
final class MessageCommands {
  private final Requests requests;

  MessageCommands(Requests requests) {
    this.requests = requests;
  }

  List<Command> commands() {
    return List.of(
        new Command(Portable.SET_MESSAGE_RATE, this::setMessageRate),
        new Command(Portable.SEND_MESSAGE, this::sendMessage));
  }

  private Reply setMessageRate(Arguments arguments, Conversation receiver) throws CommandException {
    int id = outputId(arguments.text("message"), receiver);
    int interval = arguments.integer("interval");
    return interval == 0
        ? requests.set(receiver, "disconnect", Map.of("messageId", id))
        : requests.set(
            receiver, "log", Map.of("messageId", id, "connect", true, "interval", interval));
  }

  private static int outputId(String wanted, Conversation receiver) throws CommandException {
    List<MessageInfo> outputs =
        receiver.messages().stream()
            .filter(m -> m.direction() == Direction.OUT && m.id().matches("\\d+"))
            .toList();
    for (MessageInfo output : outputs) {
      if (output.id().equals(wanted) || output.name().equals(wanted)) {
        return Integer.parseInt(output.id());
      }
    }
    throw CommandException.invalid(
        "message must be the name or ID of one of "
            + outputs.stream().map(MessageInfo::id).sorted().collect(Collectors.joining(", "))
            + ", not "
            + Arguments.quote(wanted));
  }

  /** Sent once, since the gateway cannot tell what is safe to repeat. */
  private Reply sendMessage(Arguments arguments, Conversation receiver) throws CommandException {
    Message message = Portable.message(arguments, receiver);
    String name = nameOf(message, receiver);
    FieldValues fields = FieldValues.of(message);
    if (name.equals("setSerialPorts") && fields.isSet("apply.port1")) {
      PortCommands.requireSpeed(receiver);
    }
    Request request = requests.of(receiver, name, message.fields());
    String queried = Integer.toString(request.messageId());
    boolean isQuery = name.equals("query");
    Optional<Message> answer =
        request.sendOnce(isQuery ? m -> m.id().equals(queried) : request::isAck, Request.PATIENCE);
    if (answer.isEmpty() && !request.wasAcknowledged()) {
      throw request.unanswered();
    }
    if (name.equals("setDatum")) {
      int code = fields.integer("datum");
      receiver.assumeDatum(Datums.nameOf(Datums.Numbering.ZODIAC, code).orElse("zodiac:" + code));
    }
    return answer.filter(m -> isQuery).map(MessageCommands::quoting).orElse(Reply.confirmed());
  }

  private static String nameOf(Message message, Conversation receiver) {
    return receiver.messages().stream()
        .filter(m -> m.id().equals(message.id()))
        .map(MessageInfo::name)
        .findFirst()
        .orElse(message.name());
  }

  private static Reply quoting(Message answer) {
    Map<String, Object> result = new LinkedHashMap<>();
    result.put("id", answer.id());
    result.put("name", answer.name());
    result.put("fields", answer.fields());
    return Reply.confirmed(result);
  }
}
