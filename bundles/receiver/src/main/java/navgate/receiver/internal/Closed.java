package navgate.receiver.internal;

import java.io.IOException;
import navgate.api.port.PortException;
import navgate.api.report.Link;

/** The port is absent or unusable: try again now and then. */
final class Closed implements Phase {
  private static final long RETRY_DEVICE_MILLIS = 200;
  private static final long RETRY_SLOWLY_MILLIS = 2000;

  private final Receiver receiver;
  private long delayMillis;

  private Closed(Receiver receiver, long delayMillis) {
    this.receiver = receiver;
    this.delayMillis = delayMillis;
  }

  static Closed atStart(Receiver receiver) {
    return new Closed(receiver, 0);
  }

  static Closed after(Receiver receiver, Link link) {
    boolean cheapToCheck = link == Link.ABSENT && !receiver.spec.port().contains("://");
    return new Closed(receiver, cheapToCheck ? RETRY_DEVICE_MILLIS : RETRY_SLOWLY_MILLIS);
  }

  @Override
  public Phase step() throws IOException, InterruptedException {
    receiver.ticker.sleep(delayMillis);
    try {
      return Probing.afterOpening(receiver, receiver.open());
    } catch (PortException e) {
      Link link = e.isAbsent() ? Link.ABSENT : Link.ERROR;
      receiver.status.down(link, e.reason());
      return after(receiver, link);
    }
  }
}
