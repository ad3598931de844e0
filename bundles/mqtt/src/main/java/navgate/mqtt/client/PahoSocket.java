package navgate.mqtt.client;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketAddress;
import java.util.concurrent.CountDownLatch;
import javax.net.SocketFactory;

/** Presents streams that are already connected as the socket that Paho expects to connect. */
final class PahoSocket extends Socket {
  /** Paho resolves its URI's host, and then {@link #connect} takes no notice of it. */
  static final String PLACEHOLDER_URI = "tcp://127.0.0.1";

  private final PacketFilter in;
  private final OutputStream out;
  private final Runnable onClose;
  private final CountDownLatch written = new CountDownLatch(1);

  PahoSocket(PacketFilter in, OutputStream out, Runnable onClose) {
    this.in = in;
    this.out = out;
    this.onClose = onClose;
  }

  @Override
  public void connect(SocketAddress ignored, int timeout) {}

  /** A read that timed out would lose its place in a packet. Closing is what ends a read. */
  @Override
  public synchronized void setSoTimeout(int ignored) {}

  /**
   * Reads wait for the first write. If Paho's reader fails before its other threads have started,
   * the thread that starts them polls for ever.
   */
  @Override
  public InputStream getInputStream() {
    return new ChunkedInput() {
      @Override
      byte[] next() throws IOException {
        try {
          written.await();
        } catch (InterruptedException e) {
          Thread.currentThread().interrupt();
          throw new InterruptedIOException();
        }
        return in.next();
      }
    };
  }

  @Override
  public OutputStream getOutputStream() {
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        write(new byte[] {(byte) value});
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        written.countDown();
        out.write(bytes, offset, length);
      }
    };
  }

  @Override
  public synchronized void close() {
    onClose.run();
  }

  SocketFactory factory() {
    return new SocketFactory() {
      @Override
      public Socket createSocket() {
        return PahoSocket.this;
      }

      @Override
      public Socket createSocket(String host, int port) {
        return createSocket();
      }

      @Override
      public Socket createSocket(String host, int port, InetAddress local, int localPort) {
        return createSocket();
      }

      @Override
      public Socket createSocket(InetAddress host, int port) {
        return createSocket();
      }

      @Override
      public Socket createSocket(InetAddress host, int port, InetAddress local, int localPort) {
        return createSocket();
      }
    };
  }
}
