package navgate.gpsd.internal;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import navgate.api.report.Report;
import navgate.api.report.ReportConsumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Serves all clients from one thread. Nothing done under its lock waits for a client. */
final class Server implements ReportConsumer, AutoCloseable {
  static final int MAX_CLIENTS = 64;

  private static final Logger LOG = LoggerFactory.getLogger(Server.class);
  private static final Duration TICK = Duration.ofSeconds(1);

  private final Listener listener;
  private final Conversations conversations;
  private final LongSupplier nanos;
  private final Selector selector = Selector.open();
  private final List<Client> clients = new ArrayList<>();
  private final Thread thread = new Thread(this::run, "navgate-gpsd");
  private volatile boolean closing;

  Server(Listener listener, Conversations conversations, LongSupplier nanos) throws IOException {
    this.listener = listener;
    this.conversations = conversations;
    this.nanos = nanos;
  }

  void start() {
    listener.open(selector);
    thread.start();
  }

  @Override
  public synchronized void accept(String receiver, Report report) {
    conversations.announce(receiver, report, clients);
  }

  /** Returns once the port is free. */
  @Override
  public void close() {
    closing = true;
    selector.wakeup();
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void run() {
    try {
      while (!closing) {
        selector.select(TICK.toMillis());
        serve();
      }
    } catch (IOException e) {
      LOG.error("no longer serving gpsd clients: {}", e.getMessage());
    } finally {
      release();
    }
  }

  private synchronized void serve() {
    listener.open(selector);
    for (SelectionKey key : selector.selectedKeys()) {
      if (key.attachment() instanceof Client client) {
        client.exchange(request -> conversations.answer(request, client));
      }
    }
    selector.selectedKeys().clear();
    clients.forEach(Client::dropIfIdle);
    clients.removeIf(Client::isClosed);
    listener.accept().ifPresent(this::admit);
  }

  private void admit(SocketChannel channel) {
    try {
      Client client = new Client(channel, selector, nanos);
      if (clients.size() < MAX_CLIENTS) {
        clients.add(client);
        client.send(conversations.version());
      } else {
        client.dismiss("too many clients: the limit is " + MAX_CLIENTS);
      }
    } catch (IOException e) {
      discard(channel);
    }
  }

  private synchronized void release() {
    clients.forEach(Client::close);
    clients.clear();
    listener.close();
    discard(selector);
  }

  static void discard(Closeable resource) {
    try {
      resource.close();
    } catch (IOException e) {
      LOG.debug("closing failed", e);
    }
  }
}
