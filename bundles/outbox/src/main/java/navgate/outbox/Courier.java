package navgate.outbox;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Moves parcels from memory to disk in time, and from either to the broker, a batch at a time. */
final class Courier {
  /** Under the 128 KiB that hosted brokers allow. */
  private static final int LARGEST_BATCH = 96 * 1024;

  private static final int SMALLEST_BATCH = 4 * 1024;

  /** Live positions queue behind a batch, so on a slow link it must be small. */
  private static final long QUICK_MILLIS = 400;

  private static final long SLOW_MILLIS = 1500;

  /** Of the time that may be lost, this much is set aside for waking up and for the disk. */
  private static final long WRITE_ALLOWANCE_MILLIS = 1000;

  private static final long DISK_RETRY_MILLIS = 5000;
  private static final long SEND_RETRY_MILLIS = 200;

  private record Trip(CompletableFuture<Void> acknowledged, long startedAt, Runnable afterwards) {}

  private final Tray tray;
  private final Spool spool;
  private final Outbox.Link link;
  private final long holdMillis;
  private final Runnable wake;
  private @Nullable Trip trip;
  private int batchBytes = SMALLEST_BATCH;
  private long useDiskAt = Long.MIN_VALUE;
  private long sendAt = Long.MIN_VALUE;

  /** {@code wake} asks for a step soon. */
  Courier(Tray tray, Spool spool, Outbox.Link link, Duration maxLoss, Runnable wake) {
    this.tray = tray;
    this.spool = spool;
    this.link = link;
    this.wake = wake;
    holdMillis = Math.max(maxLoss.toMillis() / 2, maxLoss.toMillis() - WRITE_ALLOWANCE_MILLIS);
  }

  void step(long now) {
    if (trip != null && trip.acknowledged().isDone()) {
      arrive(trip, now);
      trip = null;
    }
    if (now >= useDiskAt && (tray.hasAnySince(now - holdMillis) || tray.isFilling()) && !save()) {
      useDiskAt = now + (spool.summary().error().isPresent() ? DISK_RETRY_MILLIS : 0);
    }
    if (trip == null && now >= sendAt && link.isConnected()) {
      depart(now);
    }
  }

  boolean isIdle() {
    return trip == null && tray.isEmpty() && spool.summary().depth() == 0;
  }

  /** How long a parcel may stay in memory alone. */
  long holdMillis() {
    return holdMillis;
  }

  /** Says whether all that was in memory is now on the disk. */
  boolean save() {
    List<Parcel> parcels = tray.all();
    boolean saved = parcels.isEmpty() || spool.write(parcels);
    if (saved) {
      parcels.forEach(tray::remove);
    }
    return saved;
  }

  private void depart(long now) {
    if (spool.summary().depth() > 0) {
      Spool.Batch batch = spool.oldest(batchBytes);
      if (!batch.parcels().isEmpty()) {
        start(batch.parcels(), now, () -> spool.delivered(batch));
        return;
      }
      // The rows were unreadable, or the disk is. Either way, what is in memory need not wait.
      spool.delivered(batch);
      sendAt = now + SEND_RETRY_MILLIS;
    }
    List<Parcel> parcels = tray.unsent(batchBytes);
    if (!parcels.isEmpty()) {
      start(parcels, now, () -> parcels.forEach(tray::remove));
    }
  }

  private void start(List<Parcel> parcels, long now, Runnable afterwards) {
    trip = new Trip(Outgoing.publish(parcels, link), now, afterwards);
    CompletableFuture<Void> unused =
        trip.acknowledged().whenComplete((done, failure) -> wake.run());
  }

  private void arrive(Trip ended, long now) {
    long took = now - ended.startedAt();
    if (ended.acknowledged().isCompletedExceptionally()) {
      batchBytes = SMALLEST_BATCH;
      sendAt = now + SEND_RETRY_MILLIS;
      return;
    }
    ended.afterwards().run();
    if (took < QUICK_MILLIS) {
      batchBytes = Math.min(2 * batchBytes, LARGEST_BATCH);
    } else if (took > SLOW_MILLIS) {
      batchBytes = Math.max(batchBytes / 2, SMALLEST_BATCH);
    }
  }
}
