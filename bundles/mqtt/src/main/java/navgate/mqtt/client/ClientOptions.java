package navgate.mqtt.client;

import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;

/**
 * How to connect.
 *
 * @param brokers in order of preference
 * @param ackTimeout how long a publish may go unacknowledged before the connection is given up
 */
public record ClientOptions(
    List<BrokerAddress> brokers,
    String clientId,
    SecurityFiles files,
    Duration keepAlive,
    Duration ackTimeout,
    Optional<Will> will) {

  /**
   * The text that a topic gets when the connection is lost. A retained one states a lasting fact,
   * so it is also published on an orderly disconnect.
   */
  public record Will(String topic, String payload, boolean retained) {
    public Will(String topic, String payload) {
      this(topic, payload, true);
    }
  }

  public ClientOptions {
    brokers = List.copyOf(brokers);
    if (brokers.isEmpty()) {
      throw new IllegalArgumentException("a broker is needed");
    }
  }

  /** Options with no will, and a client ID that is {@code name} and a random ending. */
  public static ClientOptions visitor(
      String name, List<BrokerAddress> brokers, SecurityFiles files) {
    return new ClientOptions(
        brokers,
        name + "-" + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt()),
        files,
        Duration.ofSeconds(30),
        Duration.ofSeconds(20),
        Optional.empty());
  }

  /** For trying a broker out. Under the same client ID, it would drop the live connection. */
  public ClientOptions forTrial() {
    String id = visitor("navgate-trial", brokers, files).clientId();
    return new ClientOptions(brokers, id, files, keepAlive, ackTimeout, Optional.empty());
  }
}
