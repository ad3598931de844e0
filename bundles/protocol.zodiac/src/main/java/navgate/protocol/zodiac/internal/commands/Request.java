package navgate.protocol.zodiac.internal.commands;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import navgate.api.command.CommandException;
import navgate.api.command.Conversation;
import navgate.api.message.Message;
import navgate.api.message.MessageInfo;
import navgate.protocol.zodiac.internal.ZodiacProtocol;

/** One input to one receiver: numbered, checked, and asking for an ACK or NAK. */
final class Request {
  /** The R, A and N bits of the flag word. */
  private static final int WANTS_REPLY = 0x0700;

  private static final int IDENTIFIER_MASK = 0x3F;
  private static final int ATTEMPTS = 3;

  /** An answer comes with the next second's output, behind whatever else is due. */
  static final Duration PATIENCE = Duration.ofSeconds(3);

  private final Conversation receiver;
  private final Message message;
  private final int messageId;
  private final int identifier;
  private boolean acknowledged;

  /** Writes nothing, and fails as sending would. */
  Request(Conversation receiver, String name, Map<String, Object> given, int number)
      throws CommandException {
    MessageInfo info =
        receiver.messages().stream().filter(m -> m.name().equals(name)).findFirst().orElseThrow();
    this.receiver = receiver;
    identifier = number & IDENTIFIER_MASK;
    Map<String, Object> fields = new LinkedHashMap<>(given);
    Map<String, Object> wire = Map.of();
    boolean aboutAnother = hasField(info, "messageId");
    if (aboutAnother) {
      fields.putAll(Map.of("requestAck", true, "requestNak", true, "identifier", identifier));
    } else {
      wire = Map.of("flags", WANTS_REPLY | identifier);
    }
    if (hasField(info, "sequence")) {
      fields.putIfAbsent("sequence", number);
    }
    message = new Message(ZodiacProtocol.NAME, info.id(), name, fields, Map.of(), wire);
    receiver.check(message);
    messageId =
        aboutAnother ? FieldValues.of(message).integer("messageId") : Integer.parseInt(info.id());
  }

  private static boolean hasField(MessageInfo info, String name) {
    return info.fields().stream().anyMatch(field -> field.name().equals(name));
  }

  /** The ID in the frame's header. */
  int messageId() {
    return messageId;
  }

  boolean wasAcknowledged() {
    return acknowledged;
  }

  boolean isAck(Message heard) {
    return isReply(heard, "ack");
  }

  /** Repeats until it is acknowledged, so it is only for what does no harm twice. */
  void confirm() throws CommandException {
    repeatUntil(this::isAck);
  }

  /** Each attempt has the same identifier, so a late reply to an earlier one counts. */
  Message repeatUntil(Predicate<Message> answer) throws CommandException {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      Optional<Message> heard = sendOnce(answer, PATIENCE);
      if (heard.isPresent()) {
        return heard.get();
      }
    }
    throw CommandException.timeout("no answer to " + this + " in " + ATTEMPTS + " attempts");
  }

  /** Fails as {@code rejected} on a NAK. */
  Optional<Message> sendOnce(Predicate<Message> answer, Duration timeout) throws CommandException {
    RateLimits.await(receiver, message.id());
    receiver.send(message);
    Optional<Message> heard =
        receiver.await(
            m -> {
              acknowledged |= isAck(m);
              return isReply(m, "nak") || answer.test(m);
            },
            timeout);
    if (heard.isPresent() && isReply(heard.get(), "nak")) {
      throw CommandException.rejected("the receiver refused " + this);
    }
    return heard;
  }

  CommandException unanswered() {
    return CommandException.timeout("no answer to " + this);
  }

  private boolean isReply(Message heard, String kind) {
    return heard.name().equals(kind)
        && FieldValues.of(heard).integer("messageId") == messageId
        && FieldValues.of(heard).integer("identifier") == identifier;
  }

  @Override
  public String toString() {
    return message.name() + " (" + messageId + ")";
  }
}
