package navgate.outbox;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Publishes at once, and sees to it that what the broker does not acknowledge arrives later. What
 * is acknowledged in time never touches the disk. No method but {@link #close} waits.
 */
public final class Outbox implements AutoCloseable {
  private static final long STEP_MILLIS = 250;
  private static final long LAST_ACKNOWLEDGEMENTS_MILLIS = 500;

  /** The way to the broker. */
  public interface Link {
    boolean isConnected();

    /** Completes with the acknowledgement, and fails if none will come. */
    CompletableFuture<Void> publish(String topic, byte[] payload, boolean retained);
  }

  /** Told of trouble with the disk, on the outbox's thread. */
  public interface Alarm {
    void raise(String event, Map<String, Object> details);
  }

  /** {@code maxLoss} is the most that a power cut may take. */
  public record Limits(Duration maxLoss, long maxBytes) {}

  /** {@code error} is present while the disk fails. */
  public record State(long depth, Optional<Instant> oldest, long drops, Optional<String> error) {}

  private final Tray tray = new Tray();
  private final Semaphore wakeUps = new Semaphore(0);
  private final Link link;
  private final Spool spool;
  private final Courier courier;
  private final Thread thread = new Thread(this::run, "navgate-outbox");

  private final AtomicBoolean resting = new AtomicBoolean();
  private volatile boolean closing;

  public Outbox(Path file, Limits limits, Link link, Alarm alarm) {
    this.link = link;
    spool = new Spool(file, limits.maxBytes(), alarm);
    courier = new Courier(tray, spool, link, limits.maxLoss(), wakeUps::release);
    thread.setDaemon(true);
  }

  public void start() {
    thread.start();
  }

  /**
   * Publishes a parcel on its live topic. If that is not acknowledged, it goes to its own later.
   */
  public void send(Parcel parcel, String liveTopic, boolean retained) {
    tray.add(parcel, now());
    CompletableFuture<Void> unused =
        link.publish(liveTopic, parcel.json, retained)
            .whenComplete(
                (done, failure) -> {
                  if (failure == null) {
                    tray.remove(parcel);
                  } else {
                    tray.notSent(parcel);
                    if (resting.getAndSet(false)) {
                      wakeUps.release();
                    }
                  }
                });
    if (tray.isFilling() && wakeUps.availablePermits() == 0) {
      wakeUps.release();
    }
  }

  public State state() {
    Spool.Summary disk = spool.summary();
    List<Parcel> unsent = tray.unsent(Integer.MAX_VALUE);
    Optional<Instant> oldest =
        disk.oldest()
            .or(() -> unsent.stream().findFirst().map(parcel -> Instant.ofEpochMilli(parcel.time)));
    return new State(
        disk.depth() + unsent.size(), oldest, disk.drops() + tray.drops(), disk.error());
  }

  /** Returns once all that is unacknowledged is on the disk. */
  @Override
  public void close() {
    closing = true;
    wakeUps.release();
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void run() {
    try (spool) {
      spool.resume();
      while (!closing) {
        courier.step(now());
        awaitNextStep();
      }
      long deadline = now() + LAST_ACKNOWLEDGEMENTS_MILLIS;
      while (link.isConnected() && !tray.isEmpty() && now() < deadline) {
        pause(10);
      }
      // A first attempt may only have found the file damaged.
      if (!courier.save()) {
        courier.save();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /**
   * With nothing to carry, it rests until a publish fails, or until a parcel that comes right now
   * would be due on the disk.
   */
  private void awaitNextStep() throws InterruptedException {
    // Set before looking, so that a failure is either seen or wakes us.
    resting.set(true);
    if (courier.isIdle()) {
      pause(courier.holdMillis());
    } else {
      resting.set(false);
      pause(STEP_MILLIS);
    }
  }

  private void pause(long millis) throws InterruptedException {
    if (wakeUps.tryAcquire(millis, TimeUnit.MILLISECONDS)) {
      wakeUps.drainPermits();
    }
  }

  private static long now() {
    return System.nanoTime() / 1_000_000;
  }
}
