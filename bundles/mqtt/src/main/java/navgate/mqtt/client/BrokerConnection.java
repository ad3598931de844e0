package navgate.mqtt.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.eclipse.paho.client.mqttv3.IMqttActionListener;
import org.eclipse.paho.client.mqttv3.IMqttDeliveryToken;
import org.eclipse.paho.client.mqttv3.IMqttToken;
import org.eclipse.paho.client.mqttv3.MqttAsyncClient;
import org.eclipse.paho.client.mqttv3.MqttCallback;
import org.eclipse.paho.client.mqttv3.MqttConnectOptions;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.ScheduledExecutorPingSender;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One connection with a clean session, at QoS 1. It has a Paho client and threads of its own, so
 * nothing of it reaches the next. Results fail with a {@link BrokerException} when it ends.
 */
public final class BrokerConnection implements AutoCloseable {
  public static final int MAX_IN_FLIGHT = 1000;

  private static final Logger LOG = LoggerFactory.getLogger("mqtt");
  private static final int QOS = 1;
  private static final Duration TO_LEAVE = Duration.ofSeconds(1);

  /** Paho's reader, writer and dispatcher, and one for connecting and for timers. */
  private static final int THREADS = 4;

  private interface Request {
    void start(IMqttActionListener answer) throws MqttException;
  }

  private final ClientOptions options;
  private final MqttAsyncClient paho;
  private final ScheduledExecutorService threads =
      Executors.newScheduledThreadPool(THREADS, BrokerConnection::daemon);
  private final Transport transport = new Transport();
  private final Unacknowledged unacknowledged = new Unacknowledged();
  private final CompletableFuture<BrokerException> ended = new CompletableFuture<>();
  private boolean leaving;

  private BrokerConnection(ClientOptions options) throws BrokerException {
    this.options = options;
    try {
      paho =
          new MqttAsyncClient(
              PahoSocket.PLACEHOLDER_URI,
              options.clientId(),
              new MemoryPersistence(),
              new ScheduledExecutorPingSender(threads),
              threads);
    } catch (MqttException e) {
      throw BrokerException.explaining(e);
    }
  }

  /** Connects to one broker, within a time that covers everything from DNS to the login. */
  public static BrokerConnection open(
      BrokerAddress broker, ClientOptions options, Duration timeout, MessageListener listener)
      throws BrokerException, InterruptedException {
    if (options.files().isForTls() && options.brokers().stream().noneMatch(BrokerAddress::isTls)) {
      throw new BrokerException(
          "certificate files are named, but the URI asks for no TLS; use ssl://, mqtts:// or wss://");
    }
    BrokerConnection connection = new BrokerConnection(options);
    try {
      await(connection.start(broker, timeout, listener), timeout);
      return connection;
    } catch (BrokerException e) {
      connection.end(e);
      throw broker.isTls() ? e.overTls() : e;
    } catch (InterruptedException e) {
      connection.end(e);
      throw e;
    }
  }

  /** Waits for one of a connection's results. */
  public static <T> T await(Future<T> result, Duration timeout)
      throws BrokerException, InterruptedException {
    try {
      return result.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      throw BrokerException.explaining(e);
    } catch (TimeoutException e) {
      throw new BrokerException("no answer within " + timeout.toSeconds() + " s");
    }
  }

  private CompletableFuture<?> start(
      BrokerAddress broker, Duration timeout, MessageListener listener) {
    paho.setCallback(new Events(listener));
    CompletableFuture<IMqttToken> connected = new CompletableFuture<>();
    threads.execute(
        () -> {
          try {
            MqttConnectOptions login = Login.of(options, QOS);
            // Paho counts a publish until after its callback, so the limit that binds is our own.
            login.setMaxInflight(2 * MAX_IN_FLIGHT);
            login.setSocketFactory(transport.dial(broker, options.files(), timeout));
            paho.connect(login, null, completing(connected));
          } catch (IOException | GeneralSecurityException | MqttException | RuntimeException e) {
            connected.completeExceptionally(e);
          }
        });
    return connected.thenRun(this::watchAcknowledgements);
  }

  /**
   * Publishes without waiting. The result completes with the broker's acknowledgement, and fails at
   * once with {@link #MAX_IN_FLIGHT} unacknowledged.
   *
   * @throws IllegalArgumentException if nothing can be published on such a topic
   */
  public synchronized CompletableFuture<Void> publish(
      String topic, byte[] payload, boolean retained) {
    if (leaving || unacknowledged.size() >= MAX_IN_FLIGHT) {
      return CompletableFuture.failedFuture(
          new BrokerException(leaving ? "not connected" : "too many messages are in flight"));
    }
    return request(answer -> paho.publish(topic, payload, QOS, retained, null, answer))
        .thenAccept(token -> {});
  }

  /** Subscribes without waiting. The result says whether the broker allows it. */
  public CompletableFuture<Boolean> subscribe(String filter) {
    return request(answer -> paho.subscribe(filter, QOS, null, answer))
        .thenApply(token -> token.getGrantedQos()[0] != MqttException.REASON_CODE_SUBSCRIBE_FAILED);
  }

  void unsubscribe(String filter) {
    var unused = request(answer -> paho.unsubscribe(filter, null, answer));
  }

  /** Completes with the reason when the connection is over. */
  public CompletableFuture<BrokerException> ended() {
    return ended.copy();
  }

  boolean isOpen() {
    return !ended.isDone();
  }

  /** Waits for the end, but no longer than a time, and gives its reason if it came. */
  Optional<BrokerException> awaitEnd(Duration time) throws InterruptedException {
    try {
      return Optional.of(await(ended, time));
    } catch (BrokerException stillOpen) {
      return Optional.empty();
    }
  }

  private synchronized CompletableFuture<IMqttToken> request(Request request) {
    if (ended.isDone()) {
      return CompletableFuture.failedFuture(ended.join());
    }
    CompletableFuture<IMqttToken> answer = new CompletableFuture<>();
    unacknowledged.add(answer);
    try {
      request.start(completing(answer));
    } catch (MqttException e) {
      fail(answer, e);
    } catch (IllegalArgumentException e) {
      unacknowledged.remove(answer);
      throw e;
    }
    return answer;
  }

  private IMqttActionListener completing(CompletableFuture<IMqttToken> answer) {
    return new IMqttActionListener() {
      @Override
      public void onSuccess(IMqttToken token) {
        unacknowledged.remove(answer);
        answer.complete(token);
      }

      @Override
      public void onFailure(IMqttToken token, Throwable cause) {
        fail(answer, cause);
      }
    };
  }

  private void fail(CompletableFuture<?> answer, Throwable cause) {
    unacknowledged.remove(answer);
    answer.completeExceptionally(BrokerException.explaining(cause));
  }

  /** A half-open connection takes writes without complaint for many minutes. */
  private void watchAcknowledgements() {
    Duration left = options.ackTimeout().minus(unacknowledged.longestWait());
    if (left.isNegative()) {
      end(new BrokerException("no acknowledgement for " + options.ackTimeout().toSeconds() + " s"));
    } else {
      later(left, this::watchAcknowledgements);
    }
  }

  private void later(Duration delay, Runnable task) {
    var unused = threads.schedule(task, delay.toNanos(), TimeUnit.NANOSECONDS);
  }

  private void end(Throwable cause) {
    BrokerException reason = BrokerException.explaining(cause);
    if (!ended.complete(reason)) {
      return;
    }
    transport.cut();
    // Paho winds down by itself once its socket fails. Stopped while it starts, it would spin.
    later(Duration.ofSeconds(2), threads::shutdownNow);
    List<CompletableFuture<?>> abandoned;
    synchronized (this) {
      abandoned = unacknowledged.removeAll();
    }
    abandoned.forEach(answer -> answer.completeExceptionally(reason));
  }

  /**
   * Publishes a retained will and disconnects. A broker that takes over a second for either is cut
   * off, and then sends the will itself.
   */
  @Override
  public void close() {
    CompletableFuture<Void> farewell;
    synchronized (this) {
      if (leaving) {
        return;
      }
      farewell =
          options
              .will()
              .filter(ClientOptions.Will::retained)
              .map(will -> publish(will.topic(), will.payload().getBytes(UTF_8), true))
              .orElseGet(() -> CompletableFuture.completedFuture(null));
      leaving = true;
    }
    try {
      await(farewell, TO_LEAVE);
      if (isOpen()) {
        paho.disconnect(0).waitForCompletion(TO_LEAVE.toMillis());
      }
    } catch (BrokerException | MqttException | RejectedExecutionException e) {
      LOG.debug("no orderly disconnect", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      end(new BrokerException("the connection was closed"));
    }
  }

  static Thread daemon(Runnable task) {
    Thread thread = new Thread(task, "mqtt");
    thread.setDaemon(true);
    return thread;
  }

  private final class Events implements MqttCallback {
    private final MessageListener listener;

    Events(MessageListener listener) {
      this.listener = listener;
    }

    @Override
    public void connectionLost(@Nullable Throwable cause) {
      end(cause == null ? new BrokerException("the connection was closed") : cause);
    }

    @Override
    public void messageArrived(String topic, MqttMessage message) {
      listener.arrived(topic, message.getPayload(), message.isRetained());
    }

    @Override
    public void deliveryComplete(IMqttDeliveryToken token) {}
  }
}
