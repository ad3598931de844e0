package navgate.api.command;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import navgate.api.message.Message;
import navgate.api.message.MessageInfo;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A command's line to its receiver. Positions keep flowing while any of these methods waits, and
 * every message that arrives is kept until the command takes it.
 */
@ProviderType
public interface Conversation {
  /** The protocol that the receiver is speaking. */
  String protocol();

  Optional<String> dialect();

  /** Empty on a port that has no speed. */
  OptionalInt baud();

  /** The best time that the gateway has: from a fix if there was one, or else the host's. */
  Instant now();

  /** The installed catalogues of the receiver's protocol. */
  List<MessageInfo> messages();

  /** Fails as {@link #send} would, and writes nothing: for commands that send several messages. */
  void check(Message message) throws CommandException;

  /**
   * Writes a message once the receiver is awake, and forgets the messages that came before it. It
   * fails as {@code invalid} if a field is, as {@code unsupported} if the bytes depend on a dialect
   * that is unknown or lacks the message, and as {@code denied} if it is a {@linkplain
   * navgate.api.protocol.MessageSet#hazard hazard}.
   */
  void send(Message message) throws CommandException;

  /** Takes messages until one matches. Empty if none does in time. */
  Optional<Message> await(Predicate<Message> wanted, Duration timeout) throws CommandException;

  /** Sends and awaits, up to {@code attempts} times, and then fails as {@code timeout}. */
  Message exchange(Message request, Predicate<Message> answer, Duration timeout, int attempts)
      throws CommandException;

  /** Waits until this long has passed since this receiver was last paced under the same key. */
  void pace(String key, Duration interval) throws CommandException;

  /**
   * After telling the receiver to switch: lets that message drain, goes to the new setting and
   * returns once the receiver is heard there. Otherwise it goes back, and fails as {@code timeout}.
   */
  void follow(String protocol, OptionalInt baud) throws CommandException;

  /** Says which datum the receiver has been set to, for the messages that do not name theirs. */
  void assumeDatum(String name);

  /** Publishes the positions in messages from the receiver's own log, and says how many. */
  int publishHistory(List<Message> records) throws CommandException;

  /** Stores plain values for this receiver, under a name of letters and digits, across restarts. */
  void keep(String name, Map<String, Object> values) throws CommandException;

  Optional<Map<String, Object>> kept(String name);
}
