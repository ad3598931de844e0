package navgate.outbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutboxTest {
  private final BlockingQueue<String> backlog = new LinkedBlockingQueue<>();
  private final Outbox.Link refusingLivePositions =
      new Outbox.Link() {
        @Override
        public boolean isConnected() {
          return true;
        }

        @Override
        public CompletableFuture<Void> publish(String topic, byte[] payload, boolean retained) {
          if (topic.equals("position")) {
            return CompletableFuture.failedFuture(new IOException("refused"));
          }
          backlog.add(new String(payload, UTF_8));
          return CompletableFuture.completedFuture(null);
        }
      };

  @Test
  void aFailedPublishEndsItsRest(@TempDir Path directory) throws InterruptedException {
    Outbox.Limits limits = new Outbox.Limits(Duration.ofHours(1), 1 << 20);
    try (Outbox outbox =
        new Outbox(directory.resolve("outbox.db"), limits, refusingLivePositions, (e, d) -> {})) {
      outbox.start();
      // Each round races with the outbox going back to rest.
      for (int seq = 0; seq < 200; seq++) {
        String json = "{\"seq\":" + seq + "}";
        outbox.send(
            new Parcel("backlog", true, json.getBytes(UTF_8), Instant.EPOCH), "position", true);
        assertThat(backlog.poll(30, SECONDS)).isEqualTo("[" + json + "]");
      }
    }
  }
}
