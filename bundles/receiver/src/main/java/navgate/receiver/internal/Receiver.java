package navgate.receiver.internal;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import navgate.api.port.LineSettings;
import navgate.api.port.Port;
import navgate.api.port.PortException;
import navgate.api.report.Link;
import navgate.autodetect.Brief;
import navgate.autodetect.Line;
import org.jspecify.annotations.Nullable;

/**
 * The state machine of one receiver: {@link Closed}, {@link Probing}, {@link Locked}, {@link
 * Released}.
 */
final class Receiver {
  final ReceiverSpec spec;
  final Surroundings gateway;
  final Ticker ticker;
  final Status status;
  final ReceiverStore store;
  final KnownDatum datum;
  final CommandDesk desk;
  final Corrections corrections;

  /** When each of the manuals' rate limits last applied. */
  final Map<String, Long> pacedAt = new HashMap<>();

  private @Nullable Port port;
  private Phase phase;

  Receiver(ReceiverSpec spec, Surroundings gateway, Ticker ticker) {
    this.spec = spec;
    this.gateway = gateway;
    this.ticker = ticker;
    status = new Status(spec, gateway, ticker);
    store = new ReceiverStore(gateway.dataDirectory().resolve("receivers").resolve(spec.name()));
    datum = new KnownDatum(store, spec.datum());

    desk = new CommandDesk(this);
    corrections = new Corrections(this);
    phase = Closed.atStart(this);
  }

  /** Does a fraction of a second's work, or runs a command to its end. */
  void step() throws InterruptedException {
    advance();
    desk.serve();
  }

  /** Does a fraction of a second's work. */
  void advance() throws InterruptedException {
    try {
      phase = phase.step();
    } catch (IOException e) {
      close(Link.ABSENT, spec.port() + " was lost: " + e.getMessage());
    } catch (RuntimeException | LinkageError e) {
      close(Link.ERROR, "unexpected failure: " + e);
    }
    corrections.serve();
  }

  Optional<Locked> locked() {
    return phase instanceof Locked locked ? Optional.of(locked) : Optional.empty();
  }

  boolean isOpen() {
    return port != null;
  }

  boolean isReadOnly(String address) {
    return spec.config().readOnly() || gateway.isReadOnly(address);
  }

  Line open() throws PortException {
    LineSettings opening =
        brief(gateway.lastGoodLines().of(spec.port()), Brief.Manners.LISTEN).opening();
    port = gateway.open(spec.port(), opening);
    return new Line(port, opening, isReadOnly(spec.port()));
  }

  /** A port that was only matched by a glob is never written to unasked. */
  Brief brief(Optional<LineSettings> likely, Brief.Manners manners) {
    return new Brief(
        spec.baud(), spec.framing(), likely, spec.named() ? manners : Brief.Manners.LISTEN);
  }

  void stop() {
    desk.close();
    corrections.close();
    close(Link.ABSENT, Status.STOPPED);
  }

  void closePort() {
    if (port != null) {
      port.close();
      port = null;
    }
  }

  private void close(Link link, String reason) {
    Phase abandoned = phase;
    phase = Closed.after(this, link);
    closePort();
    try {
      abandoned.abandon();
    } finally {
      desk.profile.receiverReplaced();
      status.down(link, reason);
    }
  }
}
