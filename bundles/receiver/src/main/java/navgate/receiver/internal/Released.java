package navgate.receiver.internal;

import navgate.api.report.Link;

/** A glob's match was no receiver that we know. It is left to others for a good while. */
final class Released implements Phase {
  private static final long RETRY_MILLIS = 600_000;
  private static final long CHECK_MILLIS = 1000;

  private final Receiver receiver;
  private final int pluginsSeen;
  private final long retryAt;

  Released(Receiver receiver) {
    this.receiver = receiver;
    pluginsSeen = receiver.gateway.plugins().hashCode();
    retryAt = receiver.ticker.millis() + RETRY_MILLIS;
    receiver.closePort();
    receiver.status.down(
        Link.ERROR, receiver.spec.port() + " is no known kind of GPS receiver, and was released");
  }

  @Override
  public Phase step() throws InterruptedException {
    receiver.ticker.sleep(CHECK_MILLIS);
    boolean retry =
        receiver.ticker.millis() >= retryAt || receiver.gateway.plugins().hashCode() != pluginsSeen;
    return retry ? Closed.atStart(receiver) : this;
  }
}
