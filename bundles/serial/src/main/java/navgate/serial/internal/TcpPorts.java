package navgate.serial.internal;

import java.io.EOFException;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.net.URISyntaxException;
import jdk.net.ExtendedSocketOptions;
import navgate.api.port.LineSettings;
import navgate.api.port.Port;
import navgate.api.port.PortException;
import navgate.api.port.PortProvider;
import org.osgi.service.component.annotations.Component;

/** Opens {@code tcp://host:port}, as ser2net and cellular modems offer. */
@Component
public final class TcpPorts implements PortProvider {
  private static final int CONNECT_TIMEOUT_MILLIS = 3000;

  @Override
  public boolean handles(String address) {
    return address.startsWith("tcp://");
  }

  @Override
  public Port open(String address, LineSettings line) throws PortException {
    InetSocketAddress remote;
    try {
      URI uri = new URI(address);
      remote = new InetSocketAddress(uri.getHost(), uri.getPort());
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw PortException.unusable(address + " must have the form tcp://host:port");
    }
    if (remote.isUnresolved()) {
      throw PortException.absent("the host of " + address + " is unknown");
    }
    Connection connection = new Connection(new Socket());
    try {
      connection.connect(remote);
      return connection;
    } catch (IOException e) {
      connection.close();
      throw PortException.absent("cannot connect to " + address + ": " + e.getMessage());
    }
  }

  private record Connection(Socket socket) implements Port {
    void connect(InetSocketAddress remote) throws IOException {
      socket.connect(remote, CONNECT_TIMEOUT_MILLIS);
      socket.setSoTimeout(READ_TIMEOUT_MILLIS);
      socket.setTcpNoDelay(true);
      // We rarely write, so only keep-alives show, within 25 s, that the other end lost power.
      socket.setKeepAlive(true);
      if (socket.supportedOptions().contains(ExtendedSocketOptions.TCP_KEEPIDLE)) {
        socket.setOption(ExtendedSocketOptions.TCP_KEEPIDLE, 10);
        socket.setOption(ExtendedSocketOptions.TCP_KEEPINTERVAL, 5);
        socket.setOption(ExtendedSocketOptions.TCP_KEEPCOUNT, 3);
      }
    }

    @Override
    public int read(byte[] buffer) throws IOException {
      try {
        int count = socket.getInputStream().read(buffer);
        if (count < 0) {
          throw new EOFException("the other end closed the connection");
        }
        return count;
      } catch (SocketTimeoutException e) {
        return 0;
      }
    }

    @Override
    public void write(byte[] bytes) throws IOException {
      socket.getOutputStream().write(bytes);
    }

    @Override
    public boolean hasSpeed() {
      return false;
    }

    @Override
    public void configure(LineSettings line) throws IOException {
      throw new IOException("a TCP connection has no speed");
    }

    @Override
    public void close() {
      try {
        socket.close();
      } catch (IOException e) {
        // The descriptor is released all the same.
      }
    }
  }
}
