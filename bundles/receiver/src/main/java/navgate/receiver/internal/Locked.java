package navgate.receiver.internal;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import navgate.api.bytes.ByteView;
import navgate.api.message.Message;
import navgate.api.port.Port;
import navgate.api.protocol.Protocol;
import navgate.api.report.Link;
import navgate.api.report.Position;
import navgate.api.report.Report;
import navgate.autodetect.Brief;
import navgate.autodetect.Line;
import navgate.autodetect.Lock;
import navgate.stream.Catalogs;
import navgate.stream.Plugins;
import navgate.stream.StreamDecoder;

/** The receiver is understood: its bytes become reports. It stays here through a short silence. */
final class Locked implements Phase, StreamDecoder.Listener {
  /** A bundle that is being updated is back within this time. */
  private static final long PLUGIN_GRACE_MILLIS = 2000;

  /** No receiver pauses this long inside a frame. */
  private static final long STALL_MILLIS = 700;

  private static final String SILENT = "the receiver has gone silent";

  private final Receiver receiver;
  private final Line line;
  private final boolean asked;
  private final StreamDecoder decoder;
  private final Watchdog watchdog;
  private final byte[] buffer = new byte[4096];
  private Plugins installed;
  private Catalogs catalogs;
  private String protocol;
  private long protocolHeardAt;
  private long pluginsChangedAt;
  private long polledAt;
  private long quietMillis;

  Locked(Receiver receiver, Line line, Plugins installed, Lock lock) {
    this.receiver = receiver;
    this.line = line;
    this.installed = installed;
    catalogs = new Catalogs(installed);
    protocol = lock.protocol();
    asked = lock.asked();
    polledAt = protocolHeardAt = pluginsChangedAt = receiver.ticker.millis();
    watchdog = new Watchdog(polledAt);
    decoder =
        new StreamDecoder(
            receiver.spec.allowed(installed),
            receiver.gateway.dates(),
            receiver.spec.dialect(),
            this);
    receiver.spec.datum().ifPresent(decoder::assumeDatum);
    receiver.status.locked(protocol, line, decoder, false);
    decoder.accept(lock.heard().copy(), 0, lock.heard().length());
    if (line.hasSpeed()) {
      receiver.gateway.lastGoodLines().remember(receiver.spec.port(), lock.line());
    }
  }

  @Override
  public Phase step() throws IOException {
    followPlugins();
    read();
    long now = receiver.ticker.millis();
    if (now - pluginsChangedAt > PLUGIN_GRACE_MILLIS && installed.protocol(protocol).isEmpty()) {
      return probeAgain(Link.PROBING, "the " + protocol + " plugin was removed");
    }
    boolean polled = asked && !watchdog.rhythm.hasEpochs();
    if (polled && now - polledAt >= Watchdog.POLL_MILLIS) {
      poll(now);
    }
    Watchdog.Verdict verdict =
        watchdog.verdict(
            now, quietMillis, decoder.counters().skippedBytes(), polled, decoder.isSleeping());
    switch (verdict) {
      case HEALTHY, ASLEEP -> {
        // Stray bytes alone do not end a silence.
        if (!receiver.status.isSilent() || watchdog.millisSinceFrame(now) < STALL_MILLIS) {
          receiver.status.locked(protocol, line, decoder, verdict == Watchdog.Verdict.ASLEEP);
        }
      }
      case SILENT -> receiver.status.down(Link.SILENT, SILENT);
      case LONG_SILENT -> {
        return probeAgain(Link.SILENT, SILENT);
      }
      case GARBLED -> {
        return probeAgain(Link.PROBING, "the receiver is no longer understood");
      }
    }
    return this;
  }

  private void followPlugins() {
    if (!installed.equals(receiver.gateway.plugins())) {
      installed = receiver.gateway.plugins();
      pluginsChangedAt = receiver.ticker.millis();
      catalogs = new Catalogs(installed);
      decoder.use(receiver.spec.allowed(installed));
    }
  }

  private void read() throws IOException {
    int count = line.read(buffer);
    quietMillis = count > 0 ? 0 : quietMillis + Port.READ_TIMEOUT_MILLIS;
    if (count > 0) {
      decoder.accept(buffer, 0, count);
      decoder.caughtUp();
    } else if (quietMillis == Port.READ_TIMEOUT_MILLIS) {
      decoder.quiet();
    } else if (quietMillis == STALL_MILLIS) {
      decoder.stalled();
    }
  }

  private void poll(long now) throws IOException {
    polledAt = now;
    Optional<byte[]> question = question();
    if (question.isPresent()) {
      line.write(question.get());
    }
  }

  private Optional<byte[]> question() {
    return installed.protocol(protocol).flatMap(Protocol::question);
  }

  /** A receiver of a protocol that talks by itself is asked nothing, however long it is silent. */
  private Phase probeAgain(Link link, String reason) throws IOException {
    abandon();
    Brief.Manners manners =
        asked || question().isPresent() ? Brief.Manners.ASK : Brief.Manners.ANSWER;
    return Probing.again(receiver, line, manners, link, reason);
  }

  @Override
  public void abandon() {
    decoder.finish();
  }

  @Override
  public void report(Report report) {
    if (report instanceof Position position) {
      watchdog.rhythm.epoch(position.time(), receiver.ticker.millis());
    }
    receiver.status.report(report);
  }

  @Override
  public void frame(Protocol from, ByteView frame, boolean checksummed) {
    long now = receiver.ticker.millis();
    watchdog.frame(now, decoder.counters().skippedBytes());
    // Some receivers mix two protocols, so another takes over only once this one has stopped.
    if (from.protocol().equals(protocol)
        || now - protocolHeardAt > watchdog.rhythm.patienceMillis()) {
      protocol = from.protocol();
      protocolHeardAt = now;
    }
    List<String> wanted = receiver.wantedMessages;
    if (!wanted.isEmpty()) {
      describe(from, frame)
          .filter(message -> wanted.contains(message.id()) || wanted.contains(message.name()))
          .ifPresent(this::report);
    }
  }

  private Optional<Message> describe(Protocol from, ByteView frame) {
    try {
      return catalogs.describe(from.protocol(), frame, decoder.dialect());
    } catch (RuntimeException | LinkageError e) {
      failed(from.protocol(), e);
      return Optional.empty();
    }
  }

  @Override
  public void failed(String failedProtocol, Throwable cause) {
    receiver.status.pluginFailed(failedProtocol, cause);
  }
}
