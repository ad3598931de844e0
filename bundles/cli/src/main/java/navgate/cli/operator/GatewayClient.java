package navgate.cli.operator;

import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Predicate;
import navgate.cli.Failure;
import navgate.json.InvalidJsonException;
import navgate.json.Json;
import navgate.mqtt.client.BrokerAddress;
import navgate.mqtt.client.BrokerConnection;
import navgate.mqtt.client.BrokerException;
import navgate.mqtt.client.ClientOptions;

/** An operator's connection to one gateway, through the broker. Topics are relative to it. */
final class GatewayClient implements AutoCloseable {

  private static final Duration BROKER_TIMEOUT = Duration.ofSeconds(10);
  private static final Duration RETAINED_TIMEOUT = Duration.ofSeconds(1);

  private final String gateway;
  private final String root;
  private final Map<String, Consumer<Map<String, Object>>> listeners = new ConcurrentHashMap<>();
  private final BrokerConnection connection;

  private GatewayClient(BrokerOptions options, String gateway)
      throws Failure, InterruptedException {
    this.gateway = gateway;
    root = options.root(gateway) + "/";
    ClientOptions client = options.client();
    BrokerAddress broker = client.brokers().get(0);
    try {
      connection = BrokerConnection.open(broker, client, BROKER_TIMEOUT, this::arrived);
    } catch (BrokerException e) {
      throw failure("cannot reach the broker at " + broker, e);
    }
  }

  static GatewayClient connect(BrokerOptions options, String gateway)
      throws Failure, InterruptedException {
    return new GatewayClient(options, gateway);
  }

  /**
   * Publishes a request once, unless the gateway is offline, and returns the reply with its ID.
   *
   * @param receiver empty for one of the gateway's own commands
   */
  Map<String, Object> request(
      Optional<String> receiver, Map<String, Object> request, Duration timeout)
      throws Failure, InterruptedException {
    boolean known = requireNotOffline();
    String level = receiver.map(name -> name + "/").orElse("");
    Object id = request.get("id");
    CompletableFuture<Map<String, Object>> reply =
        first(level + "reply", candidate -> Objects.equals(id, candidate.get("id")));
    publish(level + "cmd", Json.bytes(request));
    String advice =
        known
            ? "the command may still run; repeat it with --id " + id + " to get its reply"
            : adviceIfUnknown();
    return await(reply, timeout)
        .orElseThrow(() -> new Failure("no reply within " + timeout.toSeconds() + " s; " + advice));
  }

  /** Fails if the broker knows the gateway to be offline, and says whether it knows it at all. */
  boolean requireNotOffline() throws Failure, InterruptedException {
    Optional<Map<String, Object>> status = await(first("status", any -> true), RETAINED_TIMEOUT);
    if (status.isPresent() && Objects.equals(status.get().get("online"), false)) {
      throw new Failure("the gateway " + gateway + " is offline; nothing was sent");
    }
    return status.isPresent();
  }

  String adviceIfUnknown() {
    return "the broker has no status under " + root + ", so check --gateway and --prefix";
  }

  void publish(String topic, byte[] payload) throws Failure, InterruptedException {
    try {
      BrokerConnection.await(connection.publish(root + topic, payload, false), BROKER_TIMEOUT);
    } catch (BrokerException e) {
      throw failure("the broker did not take the request", e);
    }
  }

  /**
   * The first JSON object from now on that passes a test. It ends any earlier wait on the topic.
   */
  CompletableFuture<Map<String, Object>> first(String topic, Predicate<Map<String, Object>> wanted)
      throws Failure, InterruptedException {
    CompletableFuture<Map<String, Object>> found = new CompletableFuture<>();
    Consumer<Map<String, Object>> listener =
        message -> {
          if (wanted.test(message)) {
            found.complete(message);
          }
        };
    if (listeners.put(root + topic, listener) == null) {
      subscribe(topic);
    }
    return found;
  }

  private void subscribe(String topic) throws Failure, InterruptedException {
    try {
      if (!BrokerConnection.await(connection.subscribe(root + topic), BROKER_TIMEOUT)) {
        throw new Failure("the broker does not allow a subscription to " + root + topic);
      }
    } catch (BrokerException e) {
      throw failure("cannot subscribe to " + root + topic, e);
    }
  }

  private void arrived(String topic, byte[] payload, boolean retained) {
    parse(payload).ifPresent(listeners.getOrDefault(topic, unwanted -> {}));
  }

  Optional<Map<String, Object>> await(
      CompletableFuture<Map<String, Object>> message, Duration timeout)
      throws Failure, InterruptedException {
    CompletableFuture<Map<String, Object>> lost =
        connection.ended().thenCompose(CompletableFuture::failedFuture);
    try {
      return Optional.of(
          message.applyToEither(lost, got -> got).get(timeout.toMillis(), TimeUnit.MILLISECONDS));
    } catch (TimeoutException e) {
      return Optional.empty();
    } catch (ExecutionException e) {
      throw failure("lost the broker while waiting for the gateway", e);
    }
  }

  private static Optional<Map<String, Object>> parse(byte[] payload) {
    try {
      return Optional.of(Json.parseObject(payload));
    } catch (InvalidJsonException e) {
      return Optional.empty();
    }
  }

  private static Failure failure(String what, Exception e) {
    return new Failure(what + ": " + Objects.requireNonNullElse(e.getCause(), e).getMessage());
  }

  @Override
  public void close() {
    connection.close();
  }
}
