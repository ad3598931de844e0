package navgate.gpsd.internal;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.StandardSocketOptions;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The listening socket. At boot its port may still be gpsd's, or its interface not yet up. */
final class Listener {
  private static final Logger LOG = LoggerFactory.getLogger(Listener.class);

  private final InetSocketAddress address;
  private final Consumer<String> complaints;
  private @Nullable ServerSocketChannel channel;
  private boolean complained;

  Listener(InetSocketAddress address, Consumer<String> complaints) {
    this.address = address;
    this.complaints = complaints;
  }

  /** Binds if it is not bound. Only the first failure is reported. */
  void open(Selector selector) {
    if (channel != null) {
      return;
    }
    String name = address.getHostString() + ":" + address.getPort();
    try {
      channel = ServerSocketChannel.open();
      channel.setOption(StandardSocketOptions.SO_REUSEADDR, true);
      channel.socket().bind(resolved());
      channel.configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT);
      LOG.info("serving gpsd clients on {}", name);
    } catch (IOException e) {
      close();
      if (!complained) {
        complained = true;
        complaints.accept(
            "cannot serve gpsd clients on "
                + name
                + ": "
                + e.getMessage()
                + ". If gpsd holds the port, stop gpsd.socket and gpsd.service. Navgate keeps trying");
      }
    }
  }

  /** A name may be unknown until the network is up. */
  private InetSocketAddress resolved() {
    return address.isUnresolved()
        ? new InetSocketAddress(address.getHostString(), address.getPort())
        : address;
  }

  Optional<SocketChannel> accept() {
    try {
      return Optional.ofNullable(channel == null ? null : channel.accept());
    } catch (IOException e) {
      // Out of descriptors, the socket would stay ready and the thread would spin.
      LOG.warn("cannot accept a gpsd client: {}", e.getMessage());
      close();
      return Optional.empty();
    }
  }

  void close() {
    if (channel != null) {
      Server.discard(channel);
      channel = null;
    }
  }
}
