package navgate.cli.operator;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import navgate.cli.Failure;
import navgate.json.Json;
import org.jspecify.annotations.Nullable;

/** Talks to one gateway across dropped connections and restarts, by repeating until answered. */
final class ResumingClient implements AutoCloseable {
  private static final Duration FIRST_REPEAT = Duration.ofSeconds(3);
  private static final Duration SLOWEST_REPEAT = Duration.ofSeconds(12);
  private static final Duration PAUSE = Duration.ofMillis(500);
  private static final Duration UNKNOWN_GATEWAY = Duration.ofSeconds(10);

  /** A gateway that has just started is on the broker before all of its commands are there. */
  private static final int TRIES_WHILE_STARTING = 10;

  private final BrokerOptions options;
  private final String gateway;
  private final Duration patience;
  private @Nullable GatewayClient client;
  private Optional<String> doubt = Optional.empty();

  private ResumingClient(BrokerOptions options, String gateway, Duration patience) {
    this.options = options;
    this.gateway = gateway;
    this.patience = patience;
  }

  /** Fails at once if the broker cannot be reached or the gateway is offline. */
  static ResumingClient connect(BrokerOptions options, String gateway, Duration patience)
      throws Failure, InterruptedException {
    ResumingClient resuming = new ResumingClient(options, gateway, patience);
    try {
      GatewayClient first = resuming.connected();
      if (!first.requireNotOffline()) {
        resuming.doubt = Optional.of(first.adviceIfUnknown());
      }
      return resuming;
    } catch (Failure | InterruptedException e) {
      resuming.close();
      throw e;
    }
  }

  GatewayReply request(String command, Map<String, Object> arguments)
      throws Failure, InterruptedException {
    return request(command, arguments, Duration.ZERO);
  }

  /** Runs one of the gateway's own commands, at most once: it knows a repeat by its ID. */
  GatewayReply request(String command, Map<String, Object> arguments, Duration extraTime)
      throws Failure, InterruptedException {
    for (int tries = 1; ; tries++) {
      String id = UUID.randomUUID().toString();
      byte[] request = Json.bytes(Map.of("id", id, "command", command, "args", arguments));
      GatewayReply reply =
          GatewayReply.of(
              exchange("cmd", request, "reply", answer -> id.equals(answer.get("id")), extraTime));
      if (!reply.status().equals("unsupported") || tries == TRIES_WHILE_STARTING) {
        return reply;
      }
      Thread.sleep(PAUSE.toMillis());
    }
  }

  /** Publishes something that is safe to repeat, until the wanted answer comes. */
  Map<String, Object> exchange(
      String topic,
      byte[] payload,
      String answerTopic,
      Predicate<Map<String, Object>> wanted,
      Duration extraTime)
      throws Failure, InterruptedException {
    Duration limit =
        doubt.isPresent() ? shorter(patience, UNKNOWN_GATEWAY) : patience.plus(extraTime);
    long deadline = System.nanoTime() + limit.toNanos();
    Duration interval = FIRST_REPEAT;
    String cause = "";
    for (Duration left = limit;
        !left.isNegative();
        left = Duration.ofNanos(deadline - System.nanoTime())) {
      try {
        GatewayClient link = connected();
        CompletableFuture<Map<String, Object>> coming = link.first(answerTopic, wanted);
        link.publish(topic, payload);
        Optional<Map<String, Object>> answer =
            link.await(coming, shorter(interval, left).plusMillis(1));
        if (answer.isPresent()) {
          doubt = Optional.empty();
          return answer.get();
        }
        cause = doubt.orElse("the gateway may be out of reach; plugin list shows where it stands");
        interval = shorter(interval.multipliedBy(2), SLOWEST_REPEAT);
      } catch (Failure lost) {
        cause = String.valueOf(lost.getMessage());
        close();
        Thread.sleep(PAUSE.toMillis());
      }
    }
    throw new Failure("no answer within " + limit.toSeconds() + " s; " + cause);
  }

  private GatewayClient connected() throws Failure, InterruptedException {
    if (client == null) {
      client = GatewayClient.connect(options, gateway);
    }
    return client;
  }

  private static Duration shorter(Duration one, Duration other) {
    return one.compareTo(other) < 0 ? one : other;
  }

  @Override
  public void close() {
    if (client != null) {
      client.close();
      client = null;
    }
  }
}
