package navgate.receiver.internal;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import navgate.api.command.Arguments;
import navgate.api.command.Command;
import navgate.api.command.CommandException;
import navgate.api.command.CommandSpec;
import navgate.api.command.Portable;
import navgate.api.command.Reply;
import org.jspecify.annotations.Nullable;

/** One receiver's queue of commands. Any thread may add to it; the receiver's own runs them. */
final class CommandDesk {
  static final int CAPACITY = 16;

  /** Long enough to find a receiver that is silent until asked. */
  private static final long LOCK_TIMEOUT_MILLIS = 15_000;

  private static final CommandSpec LIST =
      CommandSpec.of(
          "listCommands", CommandSpec.Effect.ACTION, "List what this receiver can be told");

  private record Waiting(
      String command,
      Map<String, Object> arguments,
      Optional<Instant> expires,
      long since,
      CompletableFuture<Reply> reply) {}

  private final Receiver receiver;
  private final BlockingQueue<Waiting> queue = new ArrayBlockingQueue<>(CAPACITY);
  final Profile profile;
  private @Nullable Session session;
  private boolean closed;

  CommandDesk(Receiver receiver) {
    this.receiver = receiver;
    profile = new Profile(receiver.store, receiver.status, receiver.ticker);
  }

  synchronized CompletableFuture<Reply> submit(
      String command, Map<String, Object> arguments, Optional<Instant> expires) {
    Waiting waiting =
        new Waiting(
            command, arguments, expires, receiver.ticker.millis(), new CompletableFuture<>());
    if (closed) {
      waiting.reply().complete(Reply.Status.TIMEOUT.because(Status.STOPPED));
    } else if (!queue.offer(waiting)) {
      waiting
          .reply()
          .complete(Reply.Status.DENIED.because(CAPACITY + " commands are already waiting"));
    }
    return waiting.reply();
  }

  synchronized void close() {
    closed = true;
    queue.forEach(
        waiting -> waiting.reply().complete(Reply.Status.TIMEOUT.because(Status.STOPPED)));
  }

  /** What a command's own messages cause is no reset. */
  void receiverMayHaveReset() {
    if (session == null) {
      profile.receiverMayHaveReset();
    }
  }

  boolean hasWaiting() {
    return !queue.isEmpty();
  }

  /** The conversation in progress. */
  @Nullable Session session() {
    return session;
  }

  /** Runs one command, or the profile, if either is due. */
  void serve() {
    Optional<Locked> locked = receiver.locked();
    Waiting next = queue.peek();
    if (locked.isEmpty()) {
      if (next != null && receiver.ticker.millis() - next.since() > LOCK_TIMEOUT_MILLIS) {
        queue
            .remove()
            .reply()
            .complete(
                Reply.Status.TIMEOUT.because("the receiver is not locked; nothing was written"));
      }
    } else if (profile.isDue() && !receiver.status.isSilent()) {
      converse(
          locked.get(),
          talk -> profile.apply((command, arguments) -> run(talk, command, arguments)));
    } else if (next != null) {
      queue.remove();
      next.reply()
          .complete(
              receiver
                  .gateway
                  .refusalIfExpired(next.expires())
                  .orElseGet(() -> converse(locked.get(), talk -> answer(talk, next))));
    }
  }

  private Reply converse(Locked locked, Function<Session, Reply> script) {
    session = new Session(receiver, locked);
    try {
      return script.apply(session);
    } catch (RuntimeException | LinkageError e) {
      return Reply.Status.REJECTED.because("unexpected failure: " + e);
    } finally {
      session = null;
    }
  }

  private Reply answer(Session talk, Waiting request) {
    try {
      if (request.command().equals(LIST.name())) {
        Arguments.check(LIST, request.arguments());
        Stream<CommandSpec> specs =
            Stream.concat(
                talk.commands().values().stream().map(Command::spec),
                Stream.of(Profile.CONFIGURE, LIST));
        return Reply.confirmed(Map.of("commands", specs.map(CommandSpec::toPlain).toList()));
      }
      if (request.command().equals(Profile.CONFIGURE.name())) {
        Map<String, Object> wanted =
            Arguments.check(Profile.CONFIGURE, request.arguments()).object("profile");
        talk.permissions().requireWriting();
        profile.replace(wanted, talk);
        return profile.apply((command, arguments) -> run(talk, command, arguments));
      }
    } catch (CommandException e) {
      return e.reply();
    }
    Reply reply = run(talk, request.command(), request.arguments());
    if (reply.status().isSuccess()) {
      profile.commandRan(request.command(), request.arguments());
    }
    return reply;
  }

  private Reply run(Session talk, String command, Map<String, Object> arguments) {
    boolean switching =
        command.equals(Portable.SET_BAUD.name()) || command.equals(Portable.SET_PROTOCOL.name());
    return (switching
            ? new SwitchCheck(receiver.spec, receiver.gateway.plugins())
                .verdict(talk, command, arguments)
            : Optional.<Reply>empty())
        .orElseGet(() -> talk.run(command, arguments));
  }
}
