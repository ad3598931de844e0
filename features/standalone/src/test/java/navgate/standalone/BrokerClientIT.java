package navgate.standalone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import navgate.mqtt.client.BrokerAddress;
import navgate.mqtt.client.BrokerClient;
import navgate.mqtt.client.ClientOptions;
import navgate.mqtt.client.SecurityFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The client against a Mosquitto that comes, goes and freezes. */
class BrokerClientIT {
  @RegisterExtension final Rig rig = new Rig();

  private final List<String> heard = new CopyOnWriteArrayList<>();

  private Mosquitto broker(String... lines) throws IOException {
    return rig.closeLater(new Mosquitto(rig.directory, lines));
  }

  private BrokerClient client(String id, String... uris) {
    ClientOptions options =
        new ClientOptions(
            Stream.of(uris).map(BrokerAddress::parse).toList(),
            id,
            SecurityFiles.NONE,
            Duration.ofSeconds(30),
            Duration.ofSeconds(3),
            Optional.of(new ClientOptions.Will(id + "/status", "gone")));
    BrokerClient client = rig.closeLater(new BrokerClient(options, Duration.ofMillis(200)));
    client.start();
    return client;
  }

  private void listen(BrokerClient client, String filter) {
    client.subscribe(
        filter, (topic, payload, retained) -> heard.add(topic + "=" + new String(payload, UTF_8)));
  }

  private void awaitHeard(String... messages) {
    await().atMost(Rig.PATIENCE).untilAsserted(() -> assertThat(heard).containsExactly(messages));
  }

  private static void until(Callable<Boolean> condition) {
    await().atMost(Rig.PATIENCE).until(condition);
  }

  @Test
  void startsWithNoBrokerAndSubscribesAgainAfterARestart() throws Exception {
    Mosquitto broker = broker();
    BrokerClient client = client("gw", broker.uri());
    listen(client, "echo");
    client.whenConnected(
        () -> {
          var unused = client.publish("echo", "hi".getBytes(UTF_8), false);
        });
    until(() -> client.problem().isPresent());
    assertThat(client.problem())
        .contains("cannot reach the broker at " + broker.uri() + ": Connection refused");
    assertThat(client.publish("echo", new byte[1], false)).isCompletedExceptionally();
    broker.start();
    awaitHeard("echo=hi");
    broker.close();
    broker.start();
    awaitHeard("echo=hi", "echo=hi");
  }

  @Test
  void fallsBackAndReturnsLeavingItsWill() throws Exception {
    Mosquitto first = broker();
    Mosquitto second = broker().start();
    BrokerClient client = client("gw", first.uri(), second.uri());
    listen(client("watcher", second.uri()), "gw/status");
    until(client::isConnected);
    first.start();
    awaitHeard("gw/status=gone");

    heard.clear();
    until(client::isConnected);
    client.close();
    listen(client("watcher", first.uri()), "gw/status");
    awaitHeard("gw/status=gone");
  }

  @Test
  void aFrozenBrokerBlocksNobodyAndIsDropped() throws Exception {
    Mosquitto broker = broker().start();
    BrokerClient client = client("gw", broker.uri());
    BrokerClient leaver = client("leaver", broker.uri());
    until(() -> client.isConnected() && leaver.isConnected());
    broker.freeze();
    byte[] payload = new byte[20_000];
    List<CompletableFuture<Void>> results =
        Stream.generate(() -> client.publish("a", payload, false)).limit(1001).toList();
    assertThatThrownBy(results.get(1000)::join).hasMessageContaining("too many messages");
    leaver.close();
    until(() -> results.stream().allMatch(CompletableFuture::isCompletedExceptionally));
    until(() -> client.problem().orElse("").contains("no acknowledgement for 3 s"));

    broker.thaw();
    listen(client, "gw/status");
    awaitHeard("gw/status=gone");
  }

  @ParameterizedTest
  @CsvSource({"mqtt, mqtt", "ws, websockets"})
  void outlivesAHugeRetainedMessageAndAnOddTopic(String scheme, String protocol) throws Exception {
    int port = Rig.freePort();
    Mosquitto broker = broker(Mosquitto.listener(port), "protocol " + protocol).start();
    BrokerClient client = client("gw", scheme + "://127.0.0.1:" + port);
    until(client::isConnected);
    client.publish("in/big", new byte[600_000], true).join();
    client.subscribe("in/+", (topic, payload, retained) -> heard.add(topic + " " + payload.length));
    // The topic, its length and the packet's ID take 10 bytes.
    awaitHeard("in/big 262134");

    try (Socket raw = new Socket(InetAddress.getLoopbackAddress(), broker.port)) {
      // Paho cannot publish on a topic with an emoji.
      raw.getOutputStream()
          .write(
              HexFormat.of().parseHex("100c00044d5154540402003c0000" + "300a0007696e2ff09f9a9a31"));
      awaitHeard("in/big 262134", "in/???? 1");
    }
  }
}
