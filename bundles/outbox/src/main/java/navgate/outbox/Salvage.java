package navgate.outbox;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sets a damaged database aside, and copies what can still be read into a new one. */
final class Salvage {
  private static final Logger LOG = LoggerFactory.getLogger("outbox");
  private static final List<String> SUFFIXES = List.of("-wal", "-journal", "");
  private static final int ROWS_AT_A_TIME = 2000;

  private Salvage() {}

  /** Only the latest damaged file is kept, so that they cannot fill the disk. */
  static Path setAside(Path file) throws IOException {
    Path aside = file.resolveSibling(file.getFileName() + ".damaged");
    delete(aside);
    for (String suffix : SUFFIXES) {
      Path part = Path.of(file + suffix);
      if (Files.exists(part)) {
        Files.move(part, Path.of(aside + suffix));
      }
    }
    return aside;
  }

  static void delete(Path file) throws IOException {
    for (String suffix : SUFFIXES) {
      Files.deleteIfExists(Path.of(file + suffix));
    }
  }

  /** Copies the rows after an ID up to the first that cannot be read, and counts their parcels. */
  static long copy(Path damaged, long afterId, Database fresh) throws SQLException {
    long lastId = afterId;
    for (List<Database.Row> rows = readable(damaged, lastId);
        !rows.isEmpty();
        rows = readable(damaged, lastId)) {
      fresh.append(rows);
      lastId = rows.get(rows.size() - 1).id();
    }
    return fresh.lastId();
  }

  private static List<Database.Row> readable(Path damaged, long afterId) {
    List<Database.Row> rows = new ArrayList<>();
    try (Database database = Database.openDamaged(damaged)) {
      database.read(
          afterId,
          row -> {
            long previous = rows.isEmpty() ? afterId : rows.get(rows.size() - 1).id();
            if (row.id() > previous
                && row.count() > 0
                && Packing.unpack(row.packed()).size() == row.count()) {
              rows.add(row);
            }
            return rows.size() < ROWS_AT_A_TIME;
          });
    } catch (SQLException e) {
      LOG.debug("the damage starts here", e);
    }
    return rows;
  }
}
