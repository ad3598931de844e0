package navgate.mqtt.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RedeliveryTest {
  private final List<String> delivered = new ArrayList<>();
  private final List<Runnable> retries = new ArrayList<>();
  private boolean connected;
  private boolean full;
  private final Redelivery redelivery =
      new Redelivery(this::publish, () -> connected, retries::add);

  private CompletableFuture<Void> publish(String topic, byte[] payload, boolean retained) {
    if (!connected || full) {
      return CompletableFuture.failedFuture(new IOException());
    }
    delivered.add(topic + "=" + new String(payload, UTF_8));
    return CompletableFuture.completedFuture(null);
  }

  @Test
  void theLatestWaitForAConnectionAndGoOnce() {
    IntStream.range(0, 250).forEach(i -> redelivery.send("r" + i, new byte[0]));
    connected = true;
    redelivery.reconnected();
    redelivery.reconnected();
    assertThat(delivered).hasSize(200).startsWith("r50=").endsWith("r249=");
  }

  @Test
  void retainedTopicsAreSetAtEachConnectAndClearedOnce() {
    redelivery.retain("a", "1".getBytes(UTF_8));
    redelivery.retain("a", "2".getBytes(UTF_8));
    redelivery.retain("b", new byte[0]);
    connected = true;
    redelivery.reconnected();
    redelivery.reconnected();
    assertThat(delivered).containsExactly("a=2", "b=", "a=2");
  }

  @Test
  void aFullWindowOnlyDelays() {
    connected = true;
    full = true;
    redelivery.retain("a", "1".getBytes(UTF_8));
    redelivery.send("b", "2".getBytes(UTF_8));
    full = false;
    assertThat(retries).hasSize(1);
    retries.get(0).run();
    assertThat(delivered).containsExactly("a=1", "b=2");
  }
}
