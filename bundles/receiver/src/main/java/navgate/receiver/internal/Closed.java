package navgate.receiver.internal;

import java.io.IOException;
import navgate.api.port.Port;
import navgate.api.port.PortException;
import navgate.api.report.Link;
import navgate.autodetect.Hunt;

/** The port is absent or unusable: try again now and then. */
final class Closed implements Phase {
  static final long RETRY_MILLIS = 200;
  private static final long RETRY_UNUSABLE_MILLIS = 2000;

  private final Receiver receiver;
  private long delayMillis;

  Closed(Receiver receiver, long delayMillis) {
    this.receiver = receiver;
    this.delayMillis = delayMillis;
  }

  @Override
  public Phase step() throws IOException, InterruptedException {
    receiver.ticker.sleep(delayMillis);
    try {
      Port port = receiver.open(Hunt.FIRST);
      receiver.status.down(Link.PROBING, "");
      return new Probing(receiver, port);
    } catch (PortException e) {
      receiver.status.down(e.isAbsent() ? Link.ABSENT : Link.ERROR, e.reason());
      delayMillis = e.isAbsent() ? RETRY_MILLIS : RETRY_UNUSABLE_MILLIS;
      return this;
    }
  }
}
