package navgate.gpsd.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One connection, and the limits on it. The server's lock guards it. */
final class Client implements Peer {
  static final int MAX_REQUESTS_A_SECOND = 100;
  static final Duration MAX_IDLE = Duration.ofMinutes(1);

  private static final Logger LOG = LoggerFactory.getLogger(Client.class);
  private static final int MAX_UNSENT_BYTES = 64 << 10;

  private final SocketChannel channel;
  private final SelectionKey key;
  private final LongSupplier nanos;
  private final ByteBuffer input = ByteBuffer.allocate(4096);
  private final ByteBuffer unsent = ByteBuffer.allocate(MAX_UNSENT_BYTES);
  private final RequestSplitter splitter = new RequestSplitter();
  private Watch watch = Watch.OFF;
  private long countingSince;
  private int requests;

  Client(SocketChannel channel, Selector selector, LongSupplier nanos) throws IOException {
    this.channel = channel;
    this.nanos = nanos;
    countingSince = nanos.getAsLong();
    channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
    channel.setOption(StandardSocketOptions.SO_KEEPALIVE, true);
    // Left alone, the kernel would hold hours of stale positions for a stalled client.
    channel.setOption(StandardSocketOptions.SO_SNDBUF, MAX_UNSENT_BYTES);
    key = channel.configureBlocking(false).register(selector, SelectionKey.OP_READ, this);
  }

  @Override
  public Watch watch() {
    return watch;
  }

  @Override
  public void watch(Watch next) {
    watch = next;
  }

  @Override
  public void send(String line) {
    if (isClosed()) {
      return;
    }
    byte[] bytes = (line + "\r\n").getBytes(UTF_8);
    if (bytes.length > unsent.remaining()) {
      LOG.info(
          "dropped the gpsd client at {}: it does not keep up",
          channel.socket().getRemoteSocketAddress());
      close();
    } else {
      unsent.put(bytes);
      flush();
    }
  }

  /** Writes what is waiting, and hands on each request that has arrived. */
  void exchange(Consumer<String> answer) {
    flush();
    try {
      if (channel.read(input.clear()) < 0) {
        close();
      }
      input.flip();
      while (input.hasRemaining() && !isClosed()) {
        Optional<String> request = splitter.add(input.get());
        if (request.isPresent()) {
          countRequest();
          answer.accept(request.get());
        }
      }
    } catch (BadRequestException e) {
      dismiss(e.reason());
    } catch (IOException e) {
      close();
    }
  }

  void dropIfIdle() {
    if (!watch.enabled() && nanos.getAsLong() - countingSince > MAX_IDLE.toNanos()) {
      dismiss("no watch and no request for " + MAX_IDLE.toSeconds() + " s");
    }
  }

  void dismiss(String reason) {
    send(Line.error(reason));
    close();
  }

  boolean isClosed() {
    return !channel.isOpen();
  }

  void close() {
    Server.discard(channel);
    key.selector().wakeup();
  }

  private void countRequest() throws BadRequestException {
    long now = nanos.getAsLong();
    if (now - countingSince >= TimeUnit.SECONDS.toNanos(1)) {
      countingSince = now;
      requests = 0;
    }
    if (++requests > MAX_REQUESTS_A_SECOND) {
      throw new BadRequestException(
          "too many requests: the limit is " + MAX_REQUESTS_A_SECOND + " a second");
    }
  }

  private void flush() {
    try {
      channel.write(unsent.flip());
      int interest = SelectionKey.OP_READ | (unsent.hasRemaining() ? SelectionKey.OP_WRITE : 0);
      unsent.compact();
      if (key.interestOps() != interest) {
        key.interestOps(interest).selector().wakeup();
      }
    } catch (IOException e) {
      close();
    }
  }
}
