package navgate.standalone;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navgate.json.InvalidJsonException;

/**
 * An NMEA receiver behind a TCP port on loopback, as ser2net offers one. Its epochs are numbered in
 * their altitude, and it skips none however busy the machine is, so a gap is the gateway's.
 */
final class NmeaServer implements AutoCloseable {
  private static final long PERIOD_MILLIS = 100;

  private final ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
  private final List<Socket> connections = new CopyOnWriteArrayList<>();
  private final AtomicInteger epochs = new AtomicInteger();

  NmeaServer() throws IOException {
    Thread thread = new Thread(this::serve, "nmea-server");
    thread.setDaemon(true);
    thread.start();
  }

  String uri() {
    return "tcp://127.0.0.1:" + server.getLocalPort();
  }

  int connectionsAccepted() {
    return connections.size();
  }

  void hangUp() throws IOException {
    for (Socket connection : connections) {
      connection.close();
    }
  }

  /** Waits for an epoch that is still to be sent, and asserts that none before it was lost. */
  void assertNoGap(Subscriber mqtt, String receiver) throws InvalidJsonException {
    String topic = receiver + "/position";
    int next = epochs.get() + 1;
    mqtt.first(topic, position -> epochOf(position) >= next);
    // The latest position is published again at each connect.
    List<Integer> heard = mqtt.on(topic).stream().map(NmeaServer::epochOf).distinct().toList();
    assertThat(heard)
        .isEqualTo(
            IntStream.iterate(heard.get(0), n -> n + 1).limit(heard.size()).boxed().toList());
  }

  private static int epochOf(Map<String, Object> position) {
    return ((Number) position.getOrDefault("altMSL", -1)).intValue();
  }

  private void serve() {
    while (!server.isClosed()) {
      try (Socket connection = server.accept()) {
        connections.add(connection);
        while (!connection.isClosed()) {
          connection.getOutputStream().write(epoch(epochs.incrementAndGet()));
          Thread.sleep(PERIOD_MILLIS);
        }
      } catch (IOException hungUp) {
        // The next connection carries on with the next epoch.
      } catch (InterruptedException e) {
        return;
      }
    }
  }

  /** Ends with a sentence that no shipped plugin knows, so that extensions are offered it. */
  private static byte[] epoch(int number) {
    String time =
        LocalTime.NOON
            .plus(Duration.ofMillis(number * PERIOD_MILLIS))
            .format(DateTimeFormatter.ofPattern("HHmmss.SSS", Locale.ROOT));
    return Stream.of(
            "GPGGA," + time + ",4700.000,N,00830.000,E,1,05,1.2," + number + ".0,M,48.0,M,,",
            "PTEST,1")
        .map(body -> "$%s*%02X\r\n".formatted(body, body.chars().reduce(0, (a, b) -> a ^ b)))
        .collect(Collectors.joining())
        .getBytes(US_ASCII);
  }

  @Override
  public void close() throws IOException {
    server.close();
    hangUp();
  }
}
