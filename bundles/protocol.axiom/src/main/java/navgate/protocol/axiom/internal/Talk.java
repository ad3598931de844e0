package navgate.protocol.axiom.internal;

import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import navgate.api.command.CommandException;
import navgate.api.command.Conversation;
import navgate.api.message.Message;

/** What every conversation with a logger has in common. */
final class Talk {
  static final Duration ANSWER_TIME = Duration.ofSeconds(2);
  static final int ATTEMPTS = 3;

  private Talk() {}

  static Message request(String name) {
    return request(name, Map.of());
  }

  static Message request(String name, Map<String, Object> fields) {
    return Message.named(AxiomProtocol.NAME, name, fields);
  }

  static boolean isOk(Message message) {
    return message.id().equals("FO");
  }

  /** The manual has the host acknowledge LS and SC, but no SF that has a sequence number. */
  static void acknowledge(Conversation unit) throws CommandException {
    unit.send(request("ok"));
  }

  /** A number that the message's layout always has. */
  static Number number(Map<?, ?> fields, String name) {
    return (Number) Objects.requireNonNull(fields.get(name), name);
  }
}
