package navgate.mqtt.client;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class BrokerConnectionTest {
  private static final byte[] CONNACK = {0x20, 2, 0, 0};

  private static long clientThreads() {
    return Thread.getAllStackTraces().keySet().stream()
        .filter(thread -> thread.getName().toLowerCase(Locale.ROOT).startsWith("mqtt"))
        .count();
  }

  /** Hangs up at once, hangs up after accepting the login, or says nothing, in turn. */
  private static void misbehave(ServerSocket server) {
    for (int turn = 0; !server.isClosed(); turn++) {
      try (Socket socket = server.accept()) {
        if (turn % 3 == 1 && socket.getInputStream().read(new byte[100]) > 0) {
          socket.getOutputStream().write(CONNACK);
        } else if (turn % 3 == 2) {
          socket.getInputStream().transferTo(OutputStream.nullOutputStream());
        }
      } catch (IOException e) {
        // The client hung up, or the test is over.
      }
    }
  }

  @Test
  void failedConnectionsLeaveNoThreadBehind() throws Exception {
    try (ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress())) {
      new Thread(() -> misbehave(server)).start();
      BrokerAddress broker = BrokerAddress.parse("tcp://127.0.0.1:" + server.getLocalPort());
      ClientOptions options = ClientOptions.visitor("test", List.of(broker), SecurityFiles.NONE);
      for (int i = 0; i < Integer.getInteger("attempts", 6); i++) {
        assertThatThrownBy(
                () -> {
                  throw BrokerConnection.open(
                          broker, options, Duration.ofMillis(400), (topic, payload, retained) -> {})
                      .ended()
                      .get(30, TimeUnit.SECONDS);
                })
            .isInstanceOf(BrokerException.class);
      }
    }
    await().atMost(Duration.ofSeconds(30)).until(() -> clientThreads() == 0);
  }
}
