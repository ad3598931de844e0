package navgate.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A directory for this process alone, deleted when it is closed. */
public record Scratch(Path path) implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger("navgate");

  /** The framework's own files and the native libraries, with some to spare. */
  private static final long NEEDED_BYTES = 4 << 20;

  /** At a fixed place, which is cleared of what a power cut left; elsewhere if its disk is full. */
  public static Scratch at(Path path) throws Failure {
    new Scratch(path).close();
    try {
      if (hasRoom(path.toAbsolutePath().resolveSibling("").toFile())) {
        return new Scratch(
            Files.createDirectory(
                path,
                PosixFilePermissions.asFileAttribute(
                    PosixFilePermissions.fromString("rwx------"))));
      }
    } catch (IOException e) {
      LOG.debug("cannot create {}", path, e);
    }
    LOG.warn("the disk that holds {} is full; keeping scratch files elsewhere", path);
    return temporary();
  }

  public static Scratch temporary() throws Failure {
    try {
      // On a gateway with one partition, /tmp is as full or read-only as the home.
      File usual = new File(System.getProperty("java.io.tmpdir"));
      File memory = new File("/dev/shm");
      File parent = !hasRoom(usual) && hasRoom(memory) ? memory : usual;
      return new Scratch(Files.createTempDirectory(parent.toPath(), "navgate"));
    } catch (IOException e) {
      throw Failure.of("cannot create a temporary directory", e);
    }
  }

  /**
   * Has native libraries unpacked here. In the shared directory, jSerialComm leaves its own
   * writable by everyone, and SQLite leaves a copy at each power cut.
   */
  public void useForNativeLibraries() {
    System.setProperty("java.io.tmpdir", path.toString());
  }

  private static boolean hasRoom(File directory) {
    return directory.canWrite() && directory.getUsableSpace() >= NEEDED_BYTES;
  }

  @Override
  public void close() {
    try (Stream<Path> paths = Files.walk(path)) {
      paths.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    } catch (IOException | UncheckedIOException e) {
      LOG.debug("left {} behind", path, e);
    }
  }
}
