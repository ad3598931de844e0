package navgate.receiver.internal;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneOffset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BooleanSupplier;
import navgate.api.command.CommandException;
import navgate.api.message.Message;
import navgate.api.port.LineSettings;
import navgate.api.protocol.Protocol;
import navgate.api.report.History;
import navgate.commands.GuardedConversation;
import navgate.commands.Permissions;
import navgate.stream.DatePolicy;
import navgate.stream.Plugins;

/**
 * One command's conversation. It waits by stepping the receiver's state machine, so the receiver's
 * one thread serves both, and positions flow throughout.
 */
final class Session extends GuardedConversation {
  private static final int MAX_INBOX = 2048;

  /** TricklePower wakes at least every ten seconds. */
  private static final long WAKE_TIMEOUT_MILLIS = 15_000;

  /** USB adapters report a write as done while it is still in their buffer. */
  private static final long DRAIN_QUIET_MILLIS = 300;

  private static final long DRAIN_LIMIT_MILLIS = 1200;

  /** Some receivers restart to change protocol. */
  private static final long FOLLOW_MILLIS = 4000;

  private static final long ASK_EVERY_MILLIS = 1000;
  private static final Duration HISTORY_AHEAD_OF_BUILD = Duration.ofDays(3650);

  private final Receiver receiver;
  private final Deque<Message> inbox = new ArrayDeque<>();
  private final Set<String> protocolsHeard = new HashSet<>();
  private Locked locked;

  Session(Receiver receiver, Locked locked) {
    this.receiver = receiver;
    this.locked = locked;
  }

  void heard(String protocol, Optional<Message> message) {
    protocolsHeard.add(protocol);
    if (inbox.size() == MAX_INBOX) {
      inbox.remove();
    }
    message.ifPresent(inbox::add);
  }

  private void pump() throws CommandException {
    try {
      receiver.advance();
      if (Thread.currentThread().isInterrupted()) {
        throw new InterruptedException();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw CommandException.timeout(Status.STOPPED);
    }
    if (!receiver.isOpen()) {
      throw CommandException.timeout("the port was lost");
    }
    locked = receiver.locked().orElse(locked);
  }

  private boolean pumpUntil(BooleanSupplier done, long timeoutMillis) throws CommandException {
    long deadline = millis() + timeoutMillis;
    while (!done.getAsBoolean() && millis() < deadline) {
      pump();
    }
    return done.getAsBoolean();
  }

  @Override
  protected void write(byte[] frame) throws CommandException {
    if (!pumpUntil(
        () -> receiver.locked().isPresent() && locked.isListening(), WAKE_TIMEOUT_MILLIS)) {
      throw CommandException.timeout("the receiver is asleep or lost, and could not be written to");
    }
    inbox.clear();
    transmit(frame);
  }

  private void transmit(byte[] frame) throws CommandException {
    try {
      if (!locked.line.write(frame)) {
        throw CommandException.denied("this receiver is readOnly");
      }
    } catch (IOException e) {
      throw CommandException.timeout("the port was lost: " + e.getMessage());
    }
  }

  @Override
  protected Optional<Message> next(long deadlineMillis) throws CommandException {
    pumpUntil(() -> !inbox.isEmpty(), deadlineMillis - millis());
    return Optional.ofNullable(inbox.poll());
  }

  @Override
  public void pace(String key, Duration interval) throws CommandException {
    Long last = receiver.pacedAt.get(key);
    if (last != null) {
      pumpUntil(() -> false, last + interval.toMillis() - millis());
    }
    receiver.pacedAt.put(key, millis());
  }

  @Override
  public void follow(String protocol, OptionalInt baud) throws CommandException {
    Locked before = locked;
    String oldProtocol = protocol();
    LineSettings old = before.line.settings();
    // Every switch that the manuals have leaves the receiver at 8N1.
    LineSettings wanted = LineSettings.of(baud.orElse(old.baud()));
    before.suspendWatchdog(true);
    try {
      long sentAt = millis();
      pumpUntil(
          () ->
              millis() - sentAt >= DRAIN_QUIET_MILLIS && before.quietMillis() >= DRAIN_QUIET_MILLIS,
          DRAIN_LIMIT_MILLIS);
      if (!isHeardAt(protocol, wanted)) {
        throw CommandException.timeout(
            "the receiver was not heard as "
                + protocol
                + " at "
                + wanted
                + " baud; "
                + (isHeardAt(oldProtocol, old)
                    ? "it is still " + oldProtocol + " at " + old
                    : "it is being sought"));
      }
    } finally {
      before.suspendWatchdog(false);
    }
  }

  private boolean isHeardAt(String protocol, LineSettings settings) throws CommandException {
    try {
      locked.line.tune(settings);
    } catch (IOException e) {
      throw CommandException.timeout("the port was lost: " + e.getMessage());
    }
    locked.forgetPartialFrame();
    protocolsHeard.clear();
    Optional<byte[]> question =
        plugins().protocol(protocol).filter(p -> !p.isLive()).flatMap(Protocol::question);
    long deadline = millis() + FOLLOW_MILLIS + locked.patienceMillis();
    while (millis() < deadline) {
      if (question.isPresent()) {
        transmit(question.get());
      }
      if (pumpUntil(() -> protocolsHeard.contains(protocol), ASK_EVERY_MILLIS)) {
        locked.settleOn(protocol, question.isPresent());
        return true;
      }
    }
    return false;
  }

  @Override
  public void assumeDatum(String name) {
    receiver.datum.set(name);
    locked.assumeDatum(name);
  }

  @Override
  public void keep(String name, Map<String, Object> values) throws CommandException {
    receiver.store.write("kept-" + name, values);
  }

  @Override
  public Optional<Map<String, Object>> kept(String name) {
    return receiver.store.read("kept-" + name);
  }

  /** A host clock that is behind the build date is wrong, and must not push records back an era. */
  @Override
  protected DatePolicy historyDates() {
    Instant built =
        receiver.gateway.dates().notBefore().orElseThrow().atStartOfDay().toInstant(ZoneOffset.UTC);
    return DatePolicy.asStated(
        InstantSource.fixed(now().isBefore(built) ? built.plus(HISTORY_AHEAD_OF_BUILD) : now()));
  }

  @Override
  protected void publish(History history) {
    receiver.status.report(history);
  }

  @Override
  protected Plugins plugins() {
    return receiver.gateway.plugins();
  }

  @Override
  protected Permissions permissions() {
    return new Permissions(locked.line.isWritable(), receiver.gateway.allowsDestructive());
  }

  @Override
  protected long millis() {
    return receiver.ticker.millis();
  }

  @Override
  public String protocol() {
    return locked.protocol();
  }

  @Override
  public Optional<String> dialect() {
    return locked.dialect();
  }

  @Override
  public OptionalInt baud() {
    return locked.line.hasSpeed()
        ? OptionalInt.of(locked.line.settings().baud())
        : OptionalInt.empty();
  }

  @Override
  public Instant now() {
    return receiver.gateway.now();
  }
}
