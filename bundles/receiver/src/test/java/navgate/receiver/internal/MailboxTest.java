package navgate.receiver.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import navgate.api.report.Event;
import navgate.api.report.Report;
import navgate.api.report.ReportConsumer;
import org.junit.jupiter.api.Test;

class MailboxTest {
  private static Event event(int number) {
    return Event.of("e" + number, Map.of());
  }

  @Test
  void aStuckConsumerLosesTheOldestAndIsToldHowMany() throws InterruptedException {
    List<String> seen = new CopyOnWriteArrayList<>();
    CountDownLatch entered = new CountDownLatch(1);
    CompletableFuture<Void> released = new CompletableFuture<>();
    ReportConsumer stuck =
        new ReportConsumer() {
          @Override
          public void accept(String receiver, Report report) {
            entered.countDown();
            released.join();
            seen.add(((Event) report).name());
          }

          @Override
          public void missed(long reports) {
            seen.add("missed " + reports);
          }
        };
    Mailbox mailbox = new Mailbox(stuck, 2);
    mailbox.post("gps", event(0));
    entered.await();
    IntStream.rangeClosed(1, 5).forEach(n -> mailbox.post("gps", event(n)));
    released.complete(null);
    mailbox.close();
    assertThat(seen).containsExactly("e0", "missed 3", "e4", "e5");
  }

  @Test
  void aConsumerThatThrowsStillGetsTheNextReport() {
    AtomicInteger calls = new AtomicInteger();
    Mailbox mailbox =
        new Mailbox(
            (receiver, report) -> {
              calls.incrementAndGet();
              throw new IllegalStateException("broken");
            },
            8);
    mailbox.post("gps", event(1));
    mailbox.post("gps", event(2));
    mailbox.close();
    assertThat(calls).hasValue(2);
  }
}
