package navgate.broker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class EmbeddedBrokerTest {
  private static EmbeddedBroker broker;

  @BeforeAll
  static void start() throws IOException {
    broker = EmbeddedBroker.start(0);
  }

  @AfterAll
  static void closingFreesThePort() throws IOException {
    broker.close();
    broker.close();
    try (ServerSocket again =
        new ServerSocket(broker.port(), 1, InetAddress.getLoopbackAddress())) {
      assertThat(again.isBound()).isTrue();
    }
  }

  @Test
  void carriesAMegabyteForAClientWithoutAnId() throws Exception {
    byte[] payload = new byte[1_000_000];
    new Random(1).nextBytes(payload);
    CompletableFuture<byte[]> received = new CompletableFuture<>();
    try (MqttClient subscriber = connect();
        MqttClient publisher = connect()) {
      try {
        subscriber.subscribe("big", 1, (topic, message) -> received.complete(message.getPayload()));
        publisher.publish("big", payload, 1, false);
        assertThat(received.get(20, TimeUnit.SECONDS)).isEqualTo(payload);
      } finally {
        publisher.disconnect();
        subscriber.disconnect();
      }
    }
  }

  private static MqttClient connect() throws MqttException {
    MqttClient client =
        new MqttClient("tcp://127.0.0.1:" + broker.port(), "", new MemoryPersistence());
    client.setTimeToWait(20_000);
    client.connect();
    return client;
  }

  @Test
  void namesABusyPortInOneLine() {
    assertThatThrownBy(() -> EmbeddedBroker.start(broker.port()))
        .isInstanceOf(IOException.class)
        .hasMessageMatching("the broker cannot listen on 127.0.0.1:" + broker.port() + ": .+");
  }

  @Test
  void refusesAnImpossiblePort() {
    assertThatThrownBy(() -> EmbeddedBroker.start(65_536))
        .hasMessage("the broker's port must be from 0 to 65535, not 65536");
  }
}
