package navgate.receiver.internal;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicLong;
import navgate.api.report.Report;
import navgate.api.report.ReportConsumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Carries reports to one consumer on a thread of its own. When full, it drops the oldest. */
final class Mailbox {
  private static final Logger LOG = LoggerFactory.getLogger("receiver");
  private static final long DRAIN_TIMEOUT_MILLIS = 2000;

  private record Letter(String receiver, Report report) {}

  private final ReportConsumer consumer;
  private final int capacity;
  private final Queue<Letter> letters = new ArrayDeque<>();
  private final AtomicLong dropped = new AtomicLong();
  private final Thread thread;
  private boolean closed;
  private boolean failureLogged;

  Mailbox(ReportConsumer consumer, int capacity) {
    this.consumer = consumer;
    this.capacity = capacity;
    thread = new Thread(this::run, "navgate-" + consumer.getClass().getSimpleName());
    thread.setDaemon(true);
    thread.start();
  }

  synchronized void post(String receiver, Report report) {
    if (letters.size() == capacity) {
      letters.remove();
      dropped.incrementAndGet();
    }
    letters.add(new Letter(receiver, report));
    notifyAll();
  }

  /** Delivers what is waiting, within reason, and stops. */
  void close() {
    synchronized (this) {
      closed = true;
      notifyAll();
    }
    try {
      thread.join(DRAIN_TIMEOUT_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    synchronized (this) {
      letters.clear();
    }
    thread.interrupt();
  }

  private synchronized @Nullable Letter take() throws InterruptedException {
    while (letters.isEmpty() && !closed) {
      wait();
    }
    return letters.poll();
  }

  private void run() {
    try {
      for (Letter letter = take(); letter != null; letter = take()) {
        deliver(letter);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void deliver(Letter letter) {
    try {
      long missed = dropped.getAndSet(0);
      if (missed > 0) {
        consumer.missed(missed);
      }
      consumer.accept(letter.receiver(), letter.report());
    } catch (RuntimeException | LinkageError e) {
      if (!failureLogged) {
        failureLogged = true;
        LOG.error(
            "{} failed; its further failures are not logged", consumer.getClass().getName(), e);
      }
    }
  }
}
