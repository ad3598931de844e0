package navgate.receiver.internal;

import java.io.IOException;
import java.util.List;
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
  final List<String> wantedMessages;
  private @Nullable Port port;
  private Phase phase;

  Receiver(ReceiverSpec spec, Surroundings gateway, Ticker ticker) {
    this.spec = spec;
    this.gateway = gateway;
    this.ticker = ticker;
    status = new Status(spec, gateway, ticker);
    wantedMessages = List.of(spec.config().messages());
    phase = Closed.atStart(this);
  }

  void step() throws InterruptedException {
    try {
      phase = phase.step();
    } catch (IOException e) {
      close(Link.ABSENT, spec.port() + " was lost: " + e.getMessage());
    } catch (RuntimeException | LinkageError e) {
      close(Link.ERROR, "unexpected failure: " + e);
    }
  }

  Line open() throws PortException {
    LineSettings opening =
        brief(gateway.lastGoodLines().of(spec.port()), Brief.Manners.LISTEN).opening();
    port = gateway.open(spec.port(), opening);
    return new Line(port, opening, spec.config().readOnly() || gateway.isReadOnly());
  }

  /** A port that was only matched by a glob is never written to unasked. */
  Brief brief(Optional<LineSettings> likely, Brief.Manners manners) {
    return new Brief(
        spec.baud(), spec.framing(), likely, spec.named() ? manners : Brief.Manners.LISTEN);
  }

  void stop() {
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
      status.down(link, reason);
    }
  }
}
