package navgate.outbox;

import java.io.File;
import java.sql.SQLException;
import org.sqlite.SQLiteJDBCLoader;

/**
 * Unpacks and loads SQLite. Left to itself the driver tries only once, so a disk that was full at
 * that moment would disable the outbox until the next start.
 */
final class NativeLibrary {
  private static final long ROOM_BYTES = 2 << 20;

  private static boolean loaded;

  private NativeLibrary() {}

  static synchronized void load() throws SQLException {
    if (loaded) {
      return;
    }
    // A failed attempt logs stack traces and leaves files behind, so a hopeless one is not made.
    File directory =
        new File(System.getProperty("org.sqlite.tmpdir", System.getProperty("java.io.tmpdir")));
    if (!directory.canWrite() || directory.getUsableSpace() < ROOM_BYTES) {
      throw new SQLException("cannot unpack SQLite: " + directory + " is full or read-only");
    }
    try {
      loaded = SQLiteJDBCLoader.initialize();
    } catch (Exception e) {
      throw new SQLException("cannot load SQLite: " + e.getMessage(), e);
    }
  }
}
