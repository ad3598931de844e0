package navgate.mqtt.client;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Stays connected to the first of a list of brokers that works, for as long as it takes. Paho's own
 * reconnect never retries a failed first attempt, and forgets subscriptions.
 */
public final class BrokerClient implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger("mqtt");
  private static final Duration TO_CONNECT = Duration.ofSeconds(15);
  private static final Duration RETURN_INTERVAL = Duration.ofMinutes(5);
  private static final int MAX_TOLD = 100;

  /** A connection that ends sooner than this counts as a failed attempt. */
  private static final Duration STABLE = Duration.ofSeconds(5);

  private final ClientOptions options;
  private final Duration returnInterval;
  private final Subscriptions subscriptions = new Subscriptions();
  private final List<Runnable> callbacks = new CopyOnWriteArrayList<>();
  private final Backoff backoff = new Backoff(new Random());
  private final Set<String> told = ConcurrentHashMap.newKeySet();
  private final Thread thread = BrokerConnection.daemon(this::run);
  private volatile @Nullable BrokerConnection current;
  private volatile String problem = "";
  private volatile boolean closed;

  public BrokerClient(ClientOptions options) {
    this(options, RETURN_INTERVAL);
  }

  /** With the time between looks at the first broker while another is in use. */
  public BrokerClient(ClientOptions options, Duration returnInterval) {
    this.options = options;
    this.returnInterval = returnInterval;
  }

  /** Starts connecting, in the background. */
  public void start() {
    thread.start();
  }

  public boolean isConnected() {
    BrokerConnection connection = current;
    return connection != null && connection.isOpen();
  }

  /** Why there is no connection. Empty while there is one, and until the first attempt fails. */
  public Optional<String> problem() {
    return Optional.of(problem).filter(text -> !text.isEmpty());
  }

  /** As {@link BrokerConnection#publish}. It fails at once without a connection. */
  public CompletableFuture<Void> publish(String topic, byte[] payload, boolean retained) {
    BrokerConnection connection = current;
    return connection == null
        ? CompletableFuture.failedFuture(new BrokerException("not connected"))
        : connection.publish(topic, payload, retained);
  }

  /** Subscribes, now and after every reconnect, until the result is run. */
  public synchronized Runnable subscribe(String filter, MessageListener listener) {
    subscriptions.add(filter, listener);
    if (current != null) {
      subscribeOn(current, filter);
    }
    return () -> unsubscribe(filter, listener);
  }

  private synchronized void unsubscribe(String filter, MessageListener listener) {
    subscriptions.remove(filter, listener);
    if (current != null && !subscriptions.filters().contains(filter)) {
      current.unsubscribe(filter);
    }
  }

  /**
   * Calls back after every connect, and at once if connected, until the result is run. The
   * subscriptions reach the broker ahead of whatever the callback publishes.
   */
  public Runnable whenConnected(Runnable callback) {
    boolean connected;
    synchronized (this) {
      callbacks.add(callback);
      connected = isConnected();
    }
    if (connected) {
      call(callback);
    }
    return () -> callbacks.remove(callback);
  }

  private void run() {
    try {
      while (!closed) {
        Thread.sleep(backoff.next(tryEachBroker()).toMillis());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Goes down the list until a connection has lasted, and says whether every broker refused. */
  private boolean tryEachBroker() throws InterruptedException {
    boolean allRefused = true;
    for (BrokerAddress broker : options.brokers()) {
      try (BrokerConnection connection =
          BrokerConnection.open(broker, options, TO_CONNECT, subscriptions)) {
        allRefused = false;
        if (use(connection, broker) || closed) {
          break;
        }
      } catch (BrokerException e) {
        allRefused &= e.isRefusal();
        complain("cannot reach the broker at " + broker + ": " + e.getMessage());
      }
    }
    return allRefused;
  }

  /** Uses a connection until it ends or the first broker is back, and says whether it lasted. */
  private boolean use(BrokerConnection connection, BrokerAddress broker)
      throws InterruptedException {
    List<Runnable> toCall;
    synchronized (this) {
      if (closed) {
        return false;
      }
      subscriptions.filters().forEach(filter -> subscribeOn(connection, filter));
      problem = "";
      current = connection;
      toCall = List.copyOf(callbacks);
    }
    if (isNews("connected to " + broker)) {
      LOG.info("connected to {} as {}", broker, options.clientId());
    }
    toCall.forEach(BrokerClient::call);

    Optional<BrokerException> end = connection.awaitEnd(STABLE);
    boolean lasted = end.isEmpty();
    if (lasted) {
      backoff.reset();
      told.clear();
    }
    BrokerAddress first = options.brokers().get(0);
    while (end.isEmpty()) {
      end = connection.awaitEnd(returnInterval);
      if (end.isEmpty() && !broker.equals(first) && works(first)) {
        LOG.info("returning to the broker at {}", first);
        return true;
      }
    }
    String hint = lasted ? "" : ", soon after connecting; another client may have the same ID";
    complain("lost the broker at " + broker + ": " + end.get().getMessage() + hint);
    return lasted;
  }

  private boolean works(BrokerAddress broker) throws InterruptedException {
    try {
      BrokerConnection.open(
              broker, options.forTrial(), TO_CONNECT, (topic, payload, retained) -> {})
          .close();
      return true;
    } catch (BrokerException e) {
      return false;
    }
  }

  private void subscribeOn(BrokerConnection connection, String filter) {
    var unused =
        connection
            .subscribe(filter)
            .thenAccept(
                allowed -> {
                  if (!allowed && isNews(filter)) {
                    LOG.warn("the broker does not allow a subscription to {}", filter);
                  }
                });
  }

  private void complain(String text) {
    problem = text;
    if (!closed && isNews(text)) {
      LOG.warn("{} (still trying)", text);
    }
  }

  private boolean isNews(String text) {
    if (told.size() >= MAX_TOLD) {
      told.clear();
    }
    return told.add(text);
  }

  private static void call(Runnable callback) {
    try {
      callback.run();
    } catch (RuntimeException e) {
      LOG.warn("a callback failed after connecting", e);
    }
  }

  /** Stops trying, and leaves as {@link BrokerConnection#close} does. */
  @Override
  public void close() {
    BrokerConnection connection;
    synchronized (this) {
      closed = true;
      connection = current;
    }
    if (connection != null) {
      connection.close();
    }
    thread.interrupt();
  }
}
