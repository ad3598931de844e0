package navgate.commands;

import java.io.ByteArrayOutputStream;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import navgate.api.bytes.ByteView;
import navgate.api.command.Arguments;
import navgate.api.command.Command;
import navgate.api.command.CommandException;
import navgate.api.command.CommandSpec;
import navgate.api.command.Conversation;
import navgate.api.command.Portable;
import navgate.api.command.Reply;
import navgate.api.message.Direction;
import navgate.api.message.InvalidMessageException;
import navgate.api.message.Message;
import navgate.api.message.MessageInfo;
import navgate.api.protocol.MessageSet;
import navgate.api.report.History;
import navgate.api.report.Position;
import navgate.stream.Catalogs;
import navgate.stream.DatePolicy;
import navgate.stream.Plugins;
import navgate.stream.StreamDecoder;

/**
 * The part of a conversation that does not depend on the port: choosing the command, encoding, and
 * the safety rules. A hazard is judged on the frame as it would leave, so no spelling gets around
 * it.
 */
public abstract class GuardedConversation implements Conversation {
  private static final int HISTORY_BATCH = 500;

  private boolean written;

  protected abstract Plugins plugins();

  protected abstract Permissions permissions();

  /** A clock that only moves forward. */
  protected abstract long millis();

  /** Writes once the receiver is awake, and forgets the messages that came before. */
  protected abstract void write(byte[] frame) throws CommandException;

  /** The next message from the receiver, unless the deadline comes first. */
  protected abstract Optional<Message> next(long deadlineMillis) throws CommandException;

  /** How to date records from the receiver's own log. */
  protected abstract DatePolicy historyDates();

  protected abstract void publish(History history);

  /** The commands that this receiver has, by name. */
  public final Map<String, Command> commands() {
    Map<String, Command> commands = new LinkedHashMap<>();
    for (MessageSet set : plugins().messageSets(protocol())) {
      set.commands(dialect())
          .forEach(command -> commands.putIfAbsent(command.spec().name(), command));
    }
    if (messages().stream().anyMatch(message -> message.direction() == Direction.IN)) {
      commands.putIfAbsent(
          Portable.SEND_MESSAGE.name(),
          new Command(Portable.SEND_MESSAGE, GuardedConversation::justSend));
    }
    return commands;
  }

  /** Finds a command, or says why this receiver lacks it. */
  public final Command command(String name) throws CommandException {
    Command command = commands().get(name);
    if (command != null) {
      return command;
    }
    boolean dialectDecides =
        dialect().isEmpty()
            && plugins().messageSets(protocol()).stream()
                .anyMatch(
                    set ->
                        set.dialects().stream()
                            .flatMap(d -> set.commands(Optional.of(d)).stream())
                            .anyMatch(c -> c.spec().name().equals(name)));
    throw CommandException.unsupported(
        dialectDecides
            ? name
                + " depends on the firmware family, which is not known: set the receiver's dialect"
            : protocol()
                + dialect().map(d -> " (" + d + ")").orElse("")
                + " has no command "
                + Arguments.quote(name)
                + "; listCommands shows what it has");
  }

  /** Runs a command to its reply. */
  public final Reply run(String name, Map<String, Object> arguments) {
    written = false;
    try {
      Command command = command(name);
      Arguments checked = Arguments.check(command.spec(), arguments);
      permissions().requireWriting();
      if (command.spec().effect() == CommandSpec.Effect.DESTRUCTIVE) {
        permissions().requireDestructive(name + " is destructive");
      }
      return command.handler().run(checked, this);
    } catch (CommandException e) {
      return honest(e.reply());
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      return honest(Reply.Status.UNSUPPORTED.because("the " + protocol() + " plugin failed: " + e));
    }
  }

  /** Three of the statuses promise that nothing was written. */
  private Reply honest(Reply failure) {
    boolean promisesNoWrite =
        failure.status() != Reply.Status.TIMEOUT && failure.status() != Reply.Status.REJECTED;
    return written && promisesNoWrite
        ? Reply.Status.REJECTED.because("stopped partway: " + failure.error().orElse(""))
        : failure;
  }

  private static Reply justSend(Arguments arguments, Conversation receiver)
      throws CommandException {
    receiver.send(Portable.message(arguments, receiver));
    return Reply.sent();
  }

  @Override
  public final List<MessageInfo> messages() {
    return plugins().messageSets(protocol()).stream()
        .flatMap(set -> set.catalog().messages().stream())
        .toList();
  }

  @Override
  public final void check(Message message) throws CommandException {
    permittedFrame(message);
  }

  @Override
  public final void send(Message message) throws CommandException {
    write(permittedFrame(message));
    written = true;
  }

  @Override
  public final Optional<Message> await(Predicate<Message> wanted, Duration timeout)
      throws CommandException {
    long deadline = millis() + timeout.toMillis();
    Optional<Message> message = next(deadline);
    while (message.isPresent() && !wanted.test(message.get())) {
      message = next(deadline);
    }
    return message;
  }

  @Override
  public final Message exchange(
      Message request, Predicate<Message> answer, Duration timeout, int attempts)
      throws CommandException {
    for (int attempt = 0; attempt < attempts; attempt++) {
      send(request);
      Optional<Message> answered = await(answer, timeout);
      if (answered.isPresent()) {
        return answered.get();
      }
    }
    throw CommandException.timeout(
        "no answer to "
            + (request.name().isEmpty() ? request.id() : request.name())
            + (attempts > 1 ? " in " + attempts + " attempts" : ""));
  }

  @Override
  public final int publishHistory(List<Message> records) throws CommandException {
    ByteArrayOutputStream frames = new ByteArrayOutputStream();
    for (Message record : records) {
      frames.writeBytes(encode(record));
    }
    List<Position> positions =
        StreamDecoder.decodeAll(plugins(), historyDates(), frames.toByteArray()).stream()
            .filter(Position.class::isInstance)
            .map(Position.class::cast)
            .toList();
    for (int from = 0; from < positions.size(); from += HISTORY_BATCH) {
      publish(
          new History(positions.subList(from, Math.min(from + HISTORY_BATCH, positions.size()))));
    }
    return positions.size();
  }

  private byte[] permittedFrame(Message message) throws CommandException {
    byte[] frame = encode(message);
    Message leaving =
        new Catalogs(plugins())
            .describe(message.protocol(), withoutLineEnd(message.protocol(), frame), dialect())
            .orElse(message);
    if (leaving.name().equals(Message.UNKNOWN)) {
      permissions().requireDestructive("the effect of message " + leaving.id() + " is unknown");
    }
    for (MessageSet set : plugins().messageSets(message.protocol())) {
      Optional<String> hazard = set.hazard(leaving, dialect());
      if (hazard.isPresent()) {
        permissions().requireDestructive(leaving.name() + " " + hazard.get());
      }
    }
    return frame;
  }

  private ByteView withoutLineEnd(String protocol, byte[] bytes) {
    ByteView frame = ByteView.of(bytes);
    int length = plugins().protocol(protocol).orElseThrow().newFramer().scan(frame, true);
    return frame.wrap(bytes, 0, length > 0 ? length : bytes.length);
  }

  private byte[] encode(Message message) throws CommandException {
    try {
      return new Catalogs(plugins()).encode(message, dialect());
    } catch (InvalidMessageException e) {
      String reason = String.valueOf(e.getMessage());
      throw e.isAboutDialect()
          ? CommandException.unsupported(reason)
          : CommandException.invalid(reason);
    }
  }
}
