package navgate.protocol.sirf.internal.commands;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import navgate.api.command.CommandException;
import navgate.api.command.Conversation;
import navgate.api.command.Reply;
import navgate.api.message.Direction;
import navgate.api.message.Message;
import navgate.api.message.MessageInfo;

/** One input message, and the ways to learn what the receiver made of it. */
record Request(Conversation receiver, Message message, int mid) {
  private static final int ATTEMPTS = 3;
  private static final Duration THINKING = Duration.ofSeconds(2);
  private static final Duration PROMPTLY = Duration.ofSeconds(1);
  private static final int ASSUMED_BAUD = 4800;
  private static final int BITS_PER_BYTE = 10;

  /** An answer can queue behind a whole epoch of output. */
  private static final int EPOCH_BYTES = 500;

  /** The messages whose own length, or whose answer's, adds much to the wait. */
  private static final Map<Integer, Integer> BULK_BYTES = Map.of(130, 905, 146, 937, 184, 525);

  static Request of(Conversation receiver, String name) {
    return of(receiver, name, Map.of());
  }

  static Request of(Conversation receiver, String name, Map<String, Object> fields) {
    return of(receiver, Message.named(receiver.protocol(), name, fields));
  }

  static Request of(Conversation receiver, Message message) {
    return new Request(receiver, message, midOf(idOf(receiver, message)));
  }

  /** The catalogue's ID of an input message that may have been chosen by name. */
  static String idOf(Conversation receiver, Message message) {
    return receiver.messages().stream()
        .filter(known -> known.direction() == Direction.IN && known.name().equals(message.name()))
        .map(MessageInfo::id)
        .findFirst()
        .orElse(message.id());
  }

  /** An ID without its sub-ID. */
  static int midOf(String id) {
    return Integer.parseInt(id.replaceFirst("\\..*", ""));
  }

  static Predicate<Message> named(String... names) {
    return message -> List.of(names).contains(message.name());
  }

  /** Sends a setting, which is safe to repeat, until it is acknowledged. */
  Reply set() throws CommandException {
    ask(this::isAck);
    return Reply.confirmed();
  }

  /** As {@link #set}, for a message that not every release has: a refusal is let pass. */
  void setIfSupported() throws CommandException {
    receiver.exchange(message, this::isVerdict, patience(), ATTEMPTS);
  }

  /** Sends a message that is safe to repeat, until it is answered. */
  Message ask(Predicate<Message> answer) throws CommandException {
    return unlessRefused(receiver.exchange(message, answer.or(this::isNak), patience(), ATTEMPTS));
  }

  /** Sends a message that must not be repeated. */
  Message askOnce(Predicate<Message> answer, Duration timeout) throws CommandException {
    return unlessRefused(receiver.exchange(message, answer.or(this::isNak), timeout, 1));
  }

  /** Sends a message whose effect the caller will observe. Only a prompt refusal is a failure. */
  void tell() throws CommandException {
    receiver.send(message);
    Optional<Message> verdict = receiver.await(this::isVerdict, PROMPTLY);
    if (verdict.isPresent()) {
      unlessRefused(verdict.get());
    }
  }

  /**
   * Sends once, and takes answers until there are {@code most} or they stop coming. It is empty if
   * the receiver only acknowledged.
   */
  List<Message> collect(Predicate<Message> answer, int most) throws CommandException {
    List<Message> answers = new ArrayList<>();
    Message first = askOnce(answer.or(this::isAck), patience());
    if (!isAck(first)) {
      answers.add(first);
    }
    while (answers.size() < most) {
      Optional<Message> next = receiver.await(answer.or(this::isNak), patience());
      if (next.isEmpty()) {
        break;
      }
      answers.add(unlessRefused(next.get()));
    }
    return answers;
  }

  /** About three seconds at 4800 baud. */
  Duration patience() {
    long bits = (long) BITS_PER_BYTE * (EPOCH_BYTES + BULK_BYTES.getOrDefault(mid, 0));
    return THINKING.plusMillis(1000 * bits / receiver.baud().orElse(ASSUMED_BAUD));
  }

  boolean isAck(Message answer) {
    return answer.name().equals("acknowledgment") && isAboutThis(answer);
  }

  private boolean isNak(Message answer) {
    return answer.name().equals("negativeAcknowledgment") && isAboutThis(answer);
  }

  private boolean isVerdict(Message answer) {
    return isAck(answer) || isNak(answer);
  }

  private boolean isAboutThis(Message verdict) {
    return Plain.integer(verdict.fields(), "messageId") == mid;
  }

  private Message unlessRefused(Message answer) throws CommandException {
    if (isNak(answer)) {
      throw CommandException.rejected("the receiver refused message " + mid);
    }
    return answer;
  }
}
