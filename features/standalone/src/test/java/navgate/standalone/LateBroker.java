package navgate.standalone;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * A way to the shared broker that answers only once it is opened. A subscriber is thus in place
 * before the gateway connects, and misses none of its backlog.
 */
final class LateBroker implements AutoCloseable {
  private final ServerSocket door = new ServerSocket(0, 8, InetAddress.getLoopbackAddress());
  private final URI broker = URI.create(Rig.brokerUri());
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();

  private interface Work {
    void run() throws IOException;
  }

  LateBroker() throws IOException {}

  String uri() {
    return "tcp://127.0.0.1:" + door.getLocalPort();
  }

  void open() {
    untilClosed(
        () -> {
          while (!door.isClosed()) {
            Socket near = door.accept();
            Socket far = new Socket(broker.getHost(), broker.getPort());
            sockets.addAll(List.of(near, far));
            untilClosed(() -> copy(near, far));
            untilClosed(() -> copy(far, near));
          }
        });
  }

  private static void copy(Socket from, Socket to) throws IOException {
    try (to) {
      to.setTcpNoDelay(true);
      from.getInputStream().transferTo(to.getOutputStream());
    }
  }

  private static void untilClosed(Work work) {
    new Thread(
            () -> {
              try {
                work.run();
              } catch (IOException closed) {
                // That is how each of these threads ends.
              }
            },
            "late-broker")
        .start();
  }

  @Override
  public void close() throws IOException {
    door.close();
    for (Socket socket : sockets) {
      socket.close();
    }
  }
}
