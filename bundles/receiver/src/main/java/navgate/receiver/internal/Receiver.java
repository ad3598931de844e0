package navgate.receiver.internal;

import java.io.IOException;
import navgate.api.port.LineSettings;
import navgate.api.port.Port;
import navgate.api.port.PortException;
import navgate.api.report.Link;
import org.jspecify.annotations.Nullable;

/** The state machine of one receiver: {@link Closed}, {@link Probing}, {@link Locked}. */
final class Receiver {
  final ReceiverSpec spec;
  final Surroundings gateway;
  final Ticker ticker;
  final Status status;
  private @Nullable Port port;
  private Phase phase;

  Receiver(ReceiverSpec spec, Surroundings gateway, Ticker ticker) {
    this.spec = spec;
    this.gateway = gateway;
    this.ticker = ticker;
    status = new Status(spec, gateway, ticker);
    phase = new Closed(this, 0);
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

  Port open(LineSettings line) throws PortException {
    port = gateway.open(spec.port(), line);
    return port;
  }

  void stop() {
    close(Link.ABSENT, Status.STOPPED);
  }

  private void close(Link link, String reason) {
    Phase abandoned = phase;
    phase = new Closed(this, Closed.RETRY_MILLIS);
    if (port != null) {
      port.close();
      port = null;
    }
    try {
      abandoned.abandon();
    } finally {
      status.down(link, reason);
    }
  }
}
