package navgate.receiver.internal;

import java.io.IOException;
import java.util.Optional;
import navgate.api.port.LineSettings;
import navgate.api.report.Link;
import navgate.autodetect.Brief;
import navgate.autodetect.Hunt;
import navgate.autodetect.Line;
import navgate.autodetect.Lock;
import navgate.stream.Plugins;
import org.jspecify.annotations.Nullable;

/** The port is open, and its baud rate and protocol are being sought. */
final class Probing implements Phase, Hunt.Observer {
  /** Long enough for a sweep; after it, the state says why there is no lock. */
  private static final long FAIR_TRIAL_MILLIS = 30_000;

  private final Receiver receiver;
  private final Line line;
  private final Brief brief;
  private final boolean releasable;
  private final long startedAt;
  private Link link;
  private String reason;
  private Plugins installed;
  private Hunt hunt;
  private boolean heardBytes;
  private @Nullable Locked silent;

  private Probing(
      Receiver receiver, Line line, Brief brief, boolean releasable, Link link, String reason)
      throws IOException {
    this.receiver = receiver;
    this.line = line;
    this.brief = brief;
    this.releasable = releasable;
    this.link = link;
    this.reason = reason;
    startedAt = receiver.ticker.millis();
    receiver.status.down(link, reason);
    installed = receiver.gateway.plugins();
    hunt = newHunt();
  }

  static Probing afterOpening(Receiver receiver, Line line) throws IOException {
    Brief brief =
        receiver.brief(
            receiver.gateway.lastGoodLines().of(receiver.spec.port()), Brief.Manners.ASK);
    return new Probing(receiver, line, brief, !receiver.spec.named(), Link.PROBING, "");
  }

  /** A lock was lost. {@code link} is what the state says meanwhile. */
  static Probing again(
      Receiver receiver, Line line, Brief.Manners manners, Link link, String reason)
      throws IOException {
    return new Probing(
        receiver, line, receiver.brief(Optional.of(line.settings()), manners), false, link, reason);
  }

  /** A command may be what ends the silence, so it is sent at the last known setting. */
  Probing orBackTo(Locked locked) {
    silent = locked;
    return this;
  }

  @Override
  public Phase step() throws IOException {
    if (silent != null && receiver.desk.hasWaiting()) {
      return silent.resume();
    }
    if (!installed.equals(receiver.gateway.plugins())) {
      installed = receiver.gateway.plugins();
      hunt = newHunt();
    }
    Optional<Lock> lock = hunt.step(receiver.ticker.millis());
    if (lock.isPresent()) {
      receiver.desk.receiverMayHaveReset();
      return new Locked(receiver, line, installed, lock.get());
    }
    if (receiver.ticker.millis() - startedAt > FAIR_TRIAL_MILLIS) {
      if (releasable) {
        return new Released(receiver);
      }
      if (heardBytes) {
        link = Link.PROBING;
        reason =
            "bytes arrive, but in none of the protocols "
                + receiver.spec.allowed(installed).protocolNames();
      } else if (reason.isEmpty()) {
        reason = "nothing is heard; check the receiver's power and wiring";
      }
      receiver.status.down(link, reason);
    }
    return this;
  }

  @Override
  public void tried(LineSettings tried, boolean asked, long bytes, boolean frames) {
    heardBytes |= bytes > 0;
  }

  @Override
  public void failed(String protocol, Throwable cause) {
    receiver.status.pluginFailed(protocol, cause);
  }

  private Hunt newHunt() throws IOException {
    return new Hunt(
        line, receiver.spec.allowed(installed).protocols(), brief, this, receiver.ticker.millis());
  }
}
