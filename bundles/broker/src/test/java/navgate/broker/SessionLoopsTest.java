package navgate.broker;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class SessionLoopsTest {
  @Test
  void aSessionThreadOutlivesExceptions() throws Exception {
    try (EmbeddedBroker broker = EmbeddedBroker.start(0)) {
      for (BlockingQueue<FutureTask<String>> queue : broker.loops.queues()) {
        FutureTask<String> after = new FutureTask<>(() -> "served");
        for (int i = 0; i < 2; i++) {
          queue.add(
              new FutureTask<>(
                  () -> {
                    throw new IllegalStateException("the client is gone");
                  }));
        }
        queue.add(after);
        assertThat(after.get(30, TimeUnit.SECONDS)).isEqualTo("served");
      }
    }
  }
}
