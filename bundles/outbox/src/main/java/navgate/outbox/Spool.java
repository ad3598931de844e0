package navgate.outbox;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The parcels on disk. It never throws: damage is set aside, and a failing disk is reported and
 * tried again. There is no file, and SQLite is not loaded, while there is no backlog. One thread
 * uses it; any may ask for its {@link #summary}.
 */
final class Spool implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger("outbox");
  private static final int ROW_BYTES = 8 * 1024;

  /** Evicting a fiftieth at a time keeps it rare. */
  private static final int EVICTED_SHARE = 50;

  record Summary(long depth, Optional<Instant> oldest, long drops, Optional<String> error) {}

  /** The oldest parcels, and the ID to give back once they are acknowledged. */
  record Batch(List<Parcel> parcels, long generation, long throughId) {}

  private interface Work {
    void on(Database database) throws SQLException;
  }

  private final Path file;
  private final long maxBytes;
  private final Outbox.Alarm alarm;
  private @Nullable Database database;

  /** Rows up to here are done with, even if a read-only disk cannot delete them. */
  private long doneId;

  private long generation;
  private long depth;
  private Optional<Instant> oldest = Optional.empty();
  private long drops;
  private Optional<String> error = Optional.empty();
  private volatile Summary summary = new Summary(0, oldest, 0, error);

  Spool(Path file, long maxBytes, Outbox.Alarm alarm) {
    this.file = file;
    this.maxBytes = maxBytes;
    this.alarm = alarm;
  }

  Summary summary() {
    return summary;
  }

  /** Takes up what an earlier run, or a disk that was failing, has left. */
  void resume() {
    if (Files.exists(file)) {
      attempt(false, opened -> {});
    }
  }

  /** Says whether they are now on the disk. */
  boolean write(List<Parcel> parcels) {
    List<Database.Row> rows = rowsOf(parcels);
    return attempt(
        true,
        opened -> {
          evictIfFull(opened);
          opened.append(rows);
        });
  }

  /** About so many bytes of the oldest parcels; none if the disk fails. */
  Batch oldest(int bytes) {
    List<Parcel> parcels = new ArrayList<>();
    long[] through = {doneId};
    int[] size = {0};
    attempt(
        false,
        opened ->
            opened.read(
                doneId,
                row -> {
                  List<byte[]> lines = Packing.unpack(row.packed());
                  drops += lines.isEmpty() ? row.count() : 0;
                  for (byte[] json : lines) {
                    parcels.add(
                        new Parcel(
                            row.topic(), row.bundled(), json, Instant.ofEpochMilli(row.time())));
                    size[0] += json.length;
                  }
                  through[0] = row.id();
                  return size[0] < bytes;
                }));
    return new Batch(parcels, generation, through[0]);
  }

  void delivered(Batch batch) {
    if (batch.generation() == generation && batch.throughId() > doneId) {
      doneId = batch.throughId();
      attempt(true, opened -> opened.deleteThrough(doneId));
    }
  }

  @Override
  public void close() {
    if (database != null) {
      database.close();
      database = null;
    }
  }

  private boolean attempt(boolean writes, Work work) {
    try {
      try {
        perform(work);
      } catch (SQLException e) {
        if (!Database.isDamage(e)) {
          throw e;
        }
        replaceDamaged(e);
        return false;
      }
      if (writes && error.isPresent()) {
        error = Optional.empty();
        LOG.info("{} can be written again", file);
      }
      return true;
    } catch (SQLException | IOException | RuntimeException | LinkageError e) {
      close();
      failed(e);
      return false;
    } finally {
      summary = new Summary(depth, oldest, drops, error);
    }
  }

  private void perform(Work work) throws SQLException, IOException {
    if (database == null) {
      database = Database.open(file);
    }
    try {
      work.on(database);
    } finally {
      count(database);
    }
    if (depth == 0) {
      close();
      Salvage.delete(file);
      startAnew();
    }
  }

  private void count(Database opened) throws SQLException {
    long lastId = opened.lastId();
    depth = 0;
    oldest = Optional.empty();
    opened.read(
        doneId,
        first -> {
          depth = lastId - first.id() + first.count();
          oldest = Optional.of(Instant.ofEpochMilli(first.time()));
          return false;
        });
  }

  private void startAnew() {
    generation++;
    doneId = 0;
  }

  private void replaceDamaged(SQLException cause) throws SQLException, IOException {
    close();
    Path aside = Salvage.setAside(file);
    long before = depth;
    long afterId = doneId;
    startAnew();
    depth = 0;
    perform(fresh -> Salvage.copy(aside, afterId, fresh));
    drops += Math.max(0, before - depth);
    LOG.error(
        "{} was damaged and is now {}; {} entries were saved ({})",
        file,
        aside.getFileName(),
        depth,
        cause.getMessage());
    alarm.raise("outboxDamaged", Map.of("salvaged", depth, "file", aside.toString()));
  }

  private void failed(Throwable cause) {
    String problem = file + ": " + Objects.requireNonNullElse(cause.getMessage(), cause.toString());
    if (error.isEmpty()) {
      LOG.error("the outbox is limited to memory: {}", problem);
      alarm.raise("outboxFailed", Map.of("error", problem));
    }
    error = Optional.of(problem);
  }

  private void evictIfFull(Database opened) throws SQLException {
    while (opened.usedBytes() > maxBytes) {
      count(opened);
      if (depth == 0) {
        return;
      }
      long before = depth;
      long lastId = opened.lastId();
      long[] through = {doneId};
      opened.read(
          lastId - depth + depth / EVICTED_SHARE,
          row -> {
            through[0] = row.id();
            return false;
          });
      if (through[0] == lastId) {
        return; // New IDs continue from the last row, so it must stay.
      }
      doneId = through[0];
      opened.deleteThrough(doneId);
      count(opened);
      drops += before - depth;
    }
  }

  /** A row holds one topic, and is small enough to be a batch on a slow link. */
  private static List<Database.Row> rowsOf(List<Parcel> parcels) {
    List<Database.Row> rows = new ArrayList<>();
    for (List<Parcel> ofTopic : Outgoing.byTopic(parcels)) {
      int from = 0;
      int size = 0;
      for (int i = 0; i < ofTopic.size(); i++) {
        size += ofTopic.get(i).json.length;
        if (size >= ROW_BYTES || i == ofTopic.size() - 1) {
          rows.add(Database.Row.of(ofTopic.subList(from, i + 1)));
          from = i + 1;
          size = 0;
        }
      }
    }
    return rows;
  }
}
