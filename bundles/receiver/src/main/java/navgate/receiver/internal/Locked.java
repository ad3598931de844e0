package navgate.receiver.internal;

import java.io.IOException;
import java.util.Optional;
import navgate.api.bytes.ByteView;
import navgate.api.port.LineSettings;
import navgate.api.port.Port;
import navgate.api.protocol.Protocol;
import navgate.api.report.Event;
import navgate.api.report.Link;
import navgate.api.report.Position;
import navgate.api.report.Report;
import navgate.autodetect.Brief;
import navgate.autodetect.Line;
import navgate.autodetect.Lock;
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
  final Line line;
  private final Naps naps = new Naps();
  private final StreamDecoder decoder;
  private final Watchdog watchdog;
  private final byte[] buffer = new byte[4096];
  private Plugins installed;
  private MessageTap tap;
  private String protocol;

  /** The protocol's plugin while it is installed. Every read asks for it, so it is kept at hand. */
  private Optional<Protocol> plugin;

  private long protocolHeardAt;
  private long pluginsChangedAt;
  private long polledAt;
  private long quietMillis;
  private boolean asked;
  private boolean watchdogSuspended;
  private boolean heardSinceSilence;
  private long announcements;
  private LineSettings settled;

  Locked(Receiver receiver, Line line, Plugins installed, Lock lock) {
    this.receiver = receiver;
    this.line = line;
    this.installed = installed;
    tap = new MessageTap(receiver, installed);
    protocol = lock.protocol();
    plugin = installed.protocol(protocol);
    asked = lock.asked();
    polledAt = protocolHeardAt = pluginsChangedAt = receiver.ticker.millis();
    watchdog = new Watchdog(polledAt);
    decoder =
        new StreamDecoder(
            receiver.spec.allowed(installed),
            receiver.gateway.dates(),
            receiver.spec.dialect(),
            this);
    settled = lock.line();
    receiver.datum.get().ifPresent(decoder::assumeDatum);
    receiver.status.locked(protocol, line, decoder, false);
    decoder.accept(lock.heard().copy(), 0, lock.heard().length());
    settleOn(protocol, asked);
  }

  /** The receiver is known to speak this protocol at the line's present setting. */
  void settleOn(String heard, boolean onlyWhenAsked) {
    changeProtocol(heard);
    asked = onlyWhenAsked;
    settled = line.settings();
    if (onlyWhenAsked) {
      watchdog.rhythm.forget();
    }
    if (line.hasSpeed()) {
      receiver.gateway.lastGoodLines().remember(receiver.spec.port(), settled);
    }
  }

  /** Takes over again from a hunt that began with a long silence. */
  Locked resume() throws IOException {
    line.tune(settled);
    suspendWatchdog(false);
    return this;
  }

  /** While a command changes the line, garbage and silence are to be expected. */
  void suspendWatchdog(boolean suspended) {
    watchdogSuspended = suspended;
    watchdog.frame(receiver.ticker.millis(), decoder.counters().skippedBytes());
  }

  void forgetPartialFrame() {
    decoder.dropPartialFrame();
  }

  void assumeDatum(String name) {
    decoder.assumeDatum(name);
  }

  boolean isListening() {
    return naps.isListening(receiver.ticker.millis());
  }

  String protocol() {
    return protocol;
  }

  Optional<String> dialect() {
    return decoder.dialect();
  }

  long quietMillis() {
    return quietMillis;
  }

  long patienceMillis() {
    return watchdog.rhythm.patienceMillis();
  }

  @Override
  public Phase step() throws IOException {
    followPlugins();
    read();
    if (watchdogSuspended) {
      return this;
    }
    long now = receiver.ticker.millis();
    if (now - pluginsChangedAt > PLUGIN_GRACE_MILLIS && plugin.isEmpty()) {
      return probeAgain(Link.PROBING, "the " + protocol + " plugin was removed");
    }
    boolean polled = asked && !watchdog.rhythm.hasEpochs();
    if (polled && receiver.desk.session() == null && now - polledAt >= Watchdog.POLL_MILLIS) {
      poll(now);
    }
    Watchdog.Verdict verdict =
        watchdog.verdict(
            now, quietMillis, decoder.counters().skippedBytes(), polled, decoder.isSleeping());
    switch (verdict) {
      case HEALTHY, ASLEEP -> {
        // Stray bytes alone do not end a silence.
        if (!receiver.status.isSilent() || heardSinceSilence) {
          receiver.status.locked(protocol, line, decoder, verdict == Watchdog.Verdict.ASLEEP);
        }
      }
      case SILENT -> {
        heardSinceSilence = false;
        receiver.status.down(Link.SILENT, SILENT);
      }
      case LONG_SILENT -> {
        return probeAgain(Link.SILENT, SILENT).orBackTo(this);
      }
      case GARBLED -> {
        return probeAgain(Link.PROBING, "the receiver is no longer understood");
      }
    }
    return this;
  }

  private void changeProtocol(String name) {
    protocol = name;
    plugin = installed.protocol(name);
  }

  private void followPlugins() {
    if (!installed.equals(receiver.gateway.plugins())) {
      installed = receiver.gateway.plugins();
      plugin = installed.protocol(protocol);
      pluginsChangedAt = receiver.ticker.millis();
      tap = new MessageTap(receiver, installed);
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
    return plugin.flatMap(Protocol::question);
  }

  /** A receiver of a protocol that talks by itself is asked nothing, however long it is silent. */
  private Probing probeAgain(Link link, String reason) throws IOException {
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
    boolean ofAFix = report instanceof Position || report instanceof Event;
    if (ofAFix && plugin.isPresent() && !plugin.get().isLive()) {
      return;
    }
    if (report instanceof Position position) {
      watchdog.rhythm.epoch(position.time(), receiver.ticker.millis());
    }
    receiver.status.report(report);
  }

  @Override
  public void frame(Protocol from, ByteView frame, boolean checksummed) {
    long now = receiver.ticker.millis();
    watchdog.frame(now, decoder.counters().skippedBytes());
    naps.frame(decoder.isSleeping(), now);
    // Some receivers mix two protocols, so another takes over only once this one has stopped.
    boolean changedProtocol =
        !from.protocol().equals(protocol) && now - protocolHeardAt > patienceMillis();
    if (changedProtocol) {
      changeProtocol(from.protocol());
    }
    if (from.protocol().equals(protocol)) {
      protocolHeardAt = now;
    }
    boolean backFromSilence = receiver.status.isSilent() && !heardSinceSilence;
    if (changedProtocol || backFromSilence || decoder.announcements() != announcements) {
      receiver.desk.receiverMayHaveReset();
    }
    announcements = decoder.announcements();
    heardSinceSilence = true;
    tap.frame(from.protocol(), frame, decoder.dialect());
  }

  @Override
  public void failed(String failedProtocol, Throwable cause) {
    receiver.status.pluginFailed(failedProtocol, cause);
  }
}
