package navgate.api.command;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import navgate.api.report.Event;
import org.osgi.annotation.versioning.ProviderType;

/** The running receivers, as an OSGi service. */
@ProviderType
public interface Receivers {
  /**
   * Queues a command. The reply always comes, and never as an exception.
   *
   * @param expires it is not started after this
   */
  CompletableFuture<Reply> submit(
      String receiver, String command, Map<String, Object> arguments, Optional<Instant> expires);

  /** Passes RTCM data on, if the receiver has a way to take it. Never blocks. */
  void corrections(String receiver, byte[] rtcm);

  /** Reports an event, for a receiver or, under {@link ReportConsumer#GATEWAY}, for the gateway. */
  void publish(String receiver, Event event);

  /** How far the host's clock is ahead of the latest fix. Empty until there has been one. */
  Optional<Duration> clockSkew();

  /** Where the gateway keeps what must outlast a restart. */
  Path dataDirectory();

  /** The reply to a request whose time has run out, by the best clock there is. */
  default Optional<Reply> refusalIfExpired(Optional<Instant> expires) {
    return expires
        .filter(now()::isAfter)
        .map(
            time ->
                Reply.Status.INVALID.because(
                    "the request expired at " + time + "; it is now " + now()));
  }

  /** The best time there is: from a fix if there was one, or else the host's. */
  default Instant now() {
    return Instant.now().minus(clockSkew().orElse(Duration.ZERO));
  }
}
