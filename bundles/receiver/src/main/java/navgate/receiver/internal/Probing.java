package navgate.receiver.internal;

import java.io.IOException;
import java.util.Optional;
import navgate.api.port.Port;
import navgate.autodetect.Hunt;
import navgate.autodetect.Lock;
import navgate.stream.Plugins;

/** The port is open, and its baud rate and protocol are being sought. */
final class Probing implements Phase {
  private final Receiver receiver;
  private final Port port;
  private final Plugins plugins;
  private final Hunt hunt;

  Probing(Receiver receiver, Port port) throws IOException {
    this.receiver = receiver;
    this.port = port;
    plugins = receiver.gateway.plugins();
    hunt = new Hunt(port, plugins.protocols(), receiver.ticker.millis());
  }

  @Override
  public Phase step() throws IOException {
    if (!plugins.equals(receiver.gateway.plugins())) {
      return new Probing(receiver, port);
    }
    Optional<Lock> lock = hunt.step(receiver.ticker.millis());
    return lock.isPresent() ? new Locked(receiver, port, plugins, lock.get()) : this;
  }
}
