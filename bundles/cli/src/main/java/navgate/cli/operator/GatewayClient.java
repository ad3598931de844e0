package navgate.cli.operator;

import java.time.Duration;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import navgate.api.settings.Secrets;
import navgate.cli.Failure;
import navgate.cli.WrongUsage;
import navgate.json.InvalidJsonException;
import navgate.json.Json;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.slf4j.LoggerFactory;

/** An operator's connection to one gateway, through the broker. Topics are relative to it. */
final class GatewayClient implements AutoCloseable {
  private static final int QOS = 1;
  private static final Duration BROKER_TIMEOUT = Duration.ofSeconds(10);
  private static final Duration RETAINED_TIMEOUT = Duration.ofSeconds(1);

  private final GatewayOptions options;
  private final String root;
  private final MqttClient client;
  private final CompletableFuture<Map<String, Object>> lost = new CompletableFuture<>();

  private GatewayClient(GatewayOptions options) throws MqttException {
    this.options = options;
    root = options.root() + "/";
    String id = "navgate-cli-" + HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextInt());
    try {
      client = new MqttClient(options.broker, id, new MemoryPersistence());
    } catch (IllegalArgumentException e) {
      throw new WrongUsage("--broker must be a URI such as tcp://host:1883");
    }
    client.setTimeToWait(BROKER_TIMEOUT.toMillis());
    client.setCallback(new LossWatcher());
  }

  static GatewayClient connect(GatewayOptions options) throws Failure {
    MqttConnectOptions connection = new MqttConnectOptions();
    connection.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
    connection.setConnectionTimeout((int) BROKER_TIMEOUT.toSeconds());
    try {
      GatewayClient gateway = new GatewayClient(options);
      gateway.client.connect(connection);
      return gateway;
    } catch (MqttException | IllegalArgumentException e) {
      throw failure("cannot reach the broker at " + Secrets.redact(options.broker), e);
    }
  }

  /**
   * Publishes a request once, unless the gateway is offline, and returns the reply with its ID.
   *
   * @param receiver empty for one of the gateway's own commands
   */
  Map<String, Object> request(
      Optional<String> receiver, Map<String, Object> request, Duration timeout)
      throws Failure, InterruptedException {
    Optional<Map<String, Object>> status = await(first("status", any -> true), RETAINED_TIMEOUT);
    if (status.isPresent() && Objects.equals(status.get().get("online"), false)) {
      throw new Failure("the gateway " + options.gateway + " is offline; nothing was sent");
    }
    String level = receiver.map(name -> name + "/").orElse("");
    Object id = request.get("id");
    CompletableFuture<Map<String, Object>> reply =
        first(level + "reply", candidate -> Objects.equals(id, candidate.get("id")));
    try {
      client.publish(root + level + "cmd", Json.bytes(request), QOS, false);
    } catch (MqttException e) {
      throw failure("the broker did not take the request", e);
    }
    String advice =
        status.isPresent()
            ? "the command may still run; repeat it with --id " + id + " to get its reply"
            : "the broker has no status under " + root + ", so check --gateway and --prefix";
    return await(reply, timeout)
        .orElseThrow(() -> new Failure("no reply within " + timeout.toSeconds() + " s; " + advice));
  }

  /** Subscribes, for the first JSON object that passes a test. */
  private CompletableFuture<Map<String, Object>> first(
      String topic, Predicate<Map<String, Object>> wanted) throws Failure {
    CompletableFuture<Map<String, Object>> found = new CompletableFuture<>();
    try {
      client.subscribe(
          root + topic,
          QOS,
          (name, message) -> parse(message).filter(wanted).ifPresent(found::complete));
    } catch (MqttException e) {
      throw failure("cannot subscribe to " + root + topic, e);
    }
    return found;
  }

  private Optional<Map<String, Object>> await(
      CompletableFuture<Map<String, Object>> message, Duration timeout)
      throws Failure, InterruptedException {
    try {
      return Optional.of(
          message.applyToEither(lost, got -> got).get(timeout.toMillis(), TimeUnit.MILLISECONDS));
    } catch (TimeoutException e) {
      return Optional.empty();
    } catch (ExecutionException e) {
      throw failure("lost the broker while waiting for the gateway", e);
    }
  }

  private static Optional<Map<String, Object>> parse(MqttMessage message) {
    try {
      return Optional.of(Json.parseObject(message.getPayload()));
    } catch (InvalidJsonException e) {
      return Optional.empty();
    }
  }

  private static Failure failure(String what, Exception e) {
    Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
    return new Failure(what + ": " + Secrets.redact(String.valueOf(cause.getMessage())));
  }

  @Override
  public void close() {
    try {
      client.disconnect(0);
      client.close();
    } catch (MqttException e) {
      LoggerFactory.getLogger("navgate").debug("no orderly disconnect", e);
    }
  }

  private final class LossWatcher implements MqttCallback {
    @Override
    public void connectionLost(Throwable cause) {
      lost.completeExceptionally(cause);
    }

    @Override
    public void messageArrived(String topic, MqttMessage message) {}

    @Override
    public void deliveryComplete(IMqttDeliveryToken token) {}
  }
}
