package navgate.outbox;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.function.Predicate;
import org.slf4j.LoggerFactory;
import org.sqlite.JDBC;
import org.sqlite.SQLiteErrorCode;

/**
 * The SQLite file. A row's ID is the running number of its last parcel, so the depth is a
 * subtraction and never a scan.
 */
final class Database implements AutoCloseable {
  private static final int FORMAT = 1;
  private static final int PAGE_BYTES = 4096;

  /** Parcels of one topic, packed. {@code time} is the first one's, in Unix milliseconds. */
  @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
  record Row(long id, String topic, boolean bundled, int count, long time, byte[] packed) {
    static Row of(List<Parcel> parcels) {
      Parcel first = parcels.get(0);
      return new Row(
          0, first.topic, first.bundled, parcels.size(), first.time, Packing.pack(parcels));
    }
  }

  private final Connection connection;

  private Database(Connection connection) {
    this.connection = connection;
  }

  /** Opens or creates it. A file that exists and has no tables was cut short, and is damaged. */
  static Database open(Path file) throws SQLException {
    boolean existed = Files.exists(file);
    Database database = connect(file);
    try {
      // Holding the lock spares the write-ahead log its shared-memory file.
      database.execute("PRAGMA locking_mode = EXCLUSIVE", "PRAGMA cache_size = -256");
      long format = database.number("PRAGMA user_version");
      if (!existed) {
        database.execute(
            "PRAGMA page_size = " + PAGE_BYTES,
            "CREATE TABLE parcels (id INTEGER PRIMARY KEY, topic TEXT NOT NULL, bundled INTEGER NOT NULL,"
                + " count INTEGER NOT NULL, time INTEGER NOT NULL, packed BLOB NOT NULL)",
            "PRAGMA user_version = " + FORMAT,
            "PRAGMA journal_mode = WAL");
      } else if (format == 0) {
        throw new SQLException("the file was cut short", "", SQLiteErrorCode.SQLITE_CORRUPT.code);
      } else if (format != FORMAT) {
        throw new SQLException("it has format " + format + ", and this release reads " + FORMAT);
      }
      database.execute(
          "PRAGMA synchronous = FULL",
          "PRAGMA journal_size_limit = 1048576",
          "PRAGMA wal_autocheckpoint = 256");
      return database;
    } catch (SQLException e) {
      database.close();
      if (!existed) {
        // What a full disk left of it would later be taken for damage.
        file.toFile().delete();
      }
      throw e;
    }
  }

  /** Opens a file that is shorter than its header says, which SQLite otherwise refuses. */
  static Database openDamaged(Path file) throws SQLException {
    Database database = connect(file);
    try {
      database.execute("PRAGMA writable_schema = ON");
      return database;
    } catch (SQLException e) {
      database.close();
      throw e;
    }
  }

  /** Not through DriverManager, which cannot see a driver in another bundle. */
  private static Database connect(Path file) throws SQLException {
    NativeLibrary.load();
    return new Database(
        JDBC.createConnection("jdbc:sqlite:" + file.toAbsolutePath().toUri(), new Properties()));
  }

  static boolean isDamage(SQLException e) {
    int code = e.getErrorCode() & 0xFF;
    return code == SQLiteErrorCode.SQLITE_CORRUPT.code
        || code == SQLiteErrorCode.SQLITE_NOTADB.code;
  }

  /** Adds rows after the last, all or none. Returns once they are on the disk. */
  void append(List<Row> rows) throws SQLException {
    long id = lastId();
    execute("BEGIN");
    try (PreparedStatement insert =
        connection.prepareStatement("INSERT INTO parcels VALUES (?, ?, ?, ?, ?, ?)")) {
      for (Row row : rows) {
        id += row.count();
        insert.setLong(1, id);
        insert.setString(2, row.topic());
        insert.setBoolean(3, row.bundled());
        insert.setInt(4, row.count());
        insert.setLong(5, row.time());
        insert.setBytes(6, row.packed());
        insert.executeUpdate();
      }
    }
    execute("COMMIT");
  }

  /** Offers the rows after an ID, oldest first, for as long as they are wanted. */
  void read(long afterId, Predicate<Row> wantsMore) throws SQLException {
    try (PreparedStatement select =
        connection.prepareStatement(
            "SELECT id, topic, bundled, count, time, packed FROM parcels WHERE id > ? ORDER BY id")) {
      select.setLong(1, afterId);
      try (ResultSet rows = select.executeQuery()) {
        boolean more = true;
        while (more && rows.next()) {
          more =
              wantsMore.test(
                  new Row(
                      rows.getLong(1),
                      String.valueOf(rows.getString(2)),
                      rows.getBoolean(3),
                      rows.getInt(4),
                      rows.getLong(5),
                      Objects.requireNonNullElse(rows.getBytes(6), new byte[0])));
        }
      }
    }
  }

  void deleteThrough(long id) throws SQLException {
    try (PreparedStatement delete =
        connection.prepareStatement("DELETE FROM parcels WHERE id <= ?")) {
      delete.setLong(1, id);
      delete.executeUpdate();
    }
  }

  long lastId() throws SQLException {
    return number("SELECT max(id) FROM parcels");
  }

  long usedBytes() throws SQLException {
    return PAGE_BYTES * (number("PRAGMA page_count") - number("PRAGMA freelist_count"));
  }

  /** Rolls back what was not committed. */
  @Override
  public void close() {
    try {
      connection.close();
    } catch (SQLException e) {
      LoggerFactory.getLogger("outbox").debug("the database did not close in order", e);
    }
  }

  private long number(String query) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet result = statement.executeQuery(query)) {
      return result.next() ? result.getLong(1) : 0;
    }
  }

  private void execute(String... statements) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      for (String sql : statements) {
        statement.execute(sql);
      }
    }
  }
}
