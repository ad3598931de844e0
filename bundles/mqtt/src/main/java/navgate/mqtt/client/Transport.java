package navgate.mqtt.client;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.Objects;
import javax.net.SocketFactory;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** The bytes to and from a broker: TCP, then TLS and WebSocket as its address says. */
final class Transport {
  private @Nullable Socket tcp;
  private boolean cut;

  /** Connects, and returns the sockets through which Paho sees plain MQTT. */
  SocketFactory dial(BrokerAddress broker, SecurityFiles files, Duration timeout)
      throws IOException, GeneralSecurityException {
    Tls tls = broker.isTls() ? new Tls(files) : null;
    Socket socket = connect(broker, timeout);
    if (tls != null) {
      socket = tls.over(socket, broker);
    }
    InputStream in = new BufferedInputStream(socket.getInputStream());
    OutputStream out = socket.getOutputStream();
    if (broker.isWebSocket()) {
      WebSocket webSocket = new WebSocket(in, out);
      webSocket.handshake(broker);
      in = webSocket.input();
      out = webSocket.output();
    }
    return new PahoSocket(new PacketFilter(in), out, this::cut).factory();
  }

  /** A name may have an address that this network cannot reach, so each has a share of the time. */
  private Socket connect(BrokerAddress broker, Duration timeout) throws IOException {
    InetAddress[] addresses = InetAddress.getAllByName(broker.host());
    int share = (int) timeout.dividedBy(Math.min(addresses.length, 3)).toMillis();
    IOException failure = null;
    for (InetAddress address : addresses) {
      Socket socket = newSocket();
      try {
        socket.setTcpNoDelay(true);
        socket.connect(new InetSocketAddress(address, broker.port()), share);
        return socket;
      } catch (IOException e) {
        socket.close();
        failure = Objects.requireNonNullElse(failure, e);
      }
    }
    throw Objects.requireNonNull(failure);
  }

  private synchronized Socket newSocket() throws BrokerException {
    if (cut) {
      throw new BrokerException("the attempt was given up");
    }
    tcp = new Socket();
    return tcp;
  }

  /** Ends whatever is under way. It goes beneath TLS, whose close waits for a blocked writer. */
  synchronized void cut() {
    cut = true;
    try {
      if (tcp != null) {
        tcp.close();
      }
    } catch (IOException e) {
      LoggerFactory.getLogger("mqtt").debug("the socket did not close in order", e);
    }
  }
}
