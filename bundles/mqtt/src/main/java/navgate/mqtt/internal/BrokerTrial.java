package navgate.mqtt.internal;

import java.time.Duration;
import java.util.Optional;
import navgate.mqtt.client.BrokerAddress;
import navgate.mqtt.client.BrokerConnection;
import navgate.mqtt.client.BrokerException;
import navgate.mqtt.client.ClientOptions;

/** Finds out whether a gateway could still be commanded with new settings. It publishes nothing. */
final class BrokerTrial {
  private static final Duration TO_CONNECT = Duration.ofSeconds(7);
  private static final Duration TO_SUBSCRIBE = Duration.ofSeconds(2);

  private BrokerTrial() {}

  /** Why the first broker cannot be used, if it cannot. */
  static Optional<String> failure(UplinkSettings settings) {
    ClientOptions options = settings.options().forTrial();
    BrokerAddress broker = options.brokers().get(0);
    String commands = settings.commands();
    String problem;
    try (BrokerConnection connection =
        BrokerConnection.open(broker, options, TO_CONNECT, (topic, payload, retained) -> {})) {
      if (BrokerConnection.await(connection.subscribe(commands), TO_SUBSCRIBE)) {
        return Optional.empty();
      }
      problem = "it does not allow a subscription to " + commands;
    } catch (BrokerException e) {
      problem = e.getMessage();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      problem = "the trial was interrupted";
    }
    return Optional.of("cannot use the broker at " + broker + ": " + problem);
  }
}
