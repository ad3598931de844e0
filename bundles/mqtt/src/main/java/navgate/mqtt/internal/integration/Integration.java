package navgate.mqtt.internal.integration;

import java.time.Instant;
import java.util.Optional;
import navgate.api.report.Position;
import navgate.mqtt.Uplink;
import org.jspecify.annotations.Nullable;

/** Speaks another program's dialect of MQTT, on topics outside the gateway's own. */
public abstract class Integration {
  private volatile @Nullable Uplink uplink;

  /** Uses an uplink until the result is run. */
  public final Runnable attach(Uplink next) {
    uplink = next;
    Runnable stopWatching = next.whenConnected(this::publishAgain);
    Runnable stopListening = listen(next);
    return () -> {
      stopWatching.run();
      stopListening.run();
      uplink = null;
    };
  }

  /** Called once for each receiver, at its first report. */
  public void receiverAppeared(String receiver) {}

  /** Called for each position that the reporting rules let through. */
  public void positionReported(String receiver, Position position, Instant now) {}

  /** Sets the retained topics anew, since a broker that restarts may have forgotten them. */
  abstract void publishAgain();

  Runnable listen(Uplink to) {
    return () -> {};
  }

  final Optional<Uplink> connectedUplink() {
    return Optional.ofNullable(uplink).filter(Uplink::isConnected);
  }

  static String gatewayOf(Uplink uplink) {
    return uplink.root().substring(uplink.root().lastIndexOf('/') + 1);
  }
}
