package navgate.cli.daemon;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import navgate.cli.Failure;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A gateway's {@code config}, {@code deploy} and {@code data} directories, held exclusively. */
final class Home implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger("navgate");

  /** The framework's own files and SQLite's native library, with some to spare. */
  private static final long CACHE_BYTES = 4 << 20;

  private final Path root;
  private final Path cache;
  private final @Nullable FileChannel lock;

  private Home(Path root, Path cache, @Nullable FileChannel lock) {
    this.root = root;
    this.cache = cache;
    this.lock = lock;
  }

  /** Creates what is missing. A gateway whose disk is full or read-only must still start. */
  static Home open(Path directory) throws Failure {
    Path root = directory.toAbsolutePath().normalize();
    if (Files.exists(root) && !Files.isDirectory(root)) {
      throw new Failure("the home " + root + " is not a directory");
    }
    try {
      for (String part : List.of("data", "deploy", "config")) {
        if (!Files.isDirectory(root.resolve(part))) {
          Files.createDirectories(root.resolve(part));
        }
      }
      Path lockFile = root.resolve("data/lock");
      FileChannel lock =
          FileChannel.open(lockFile, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (lock.tryLock() == null) {
        lock.close();
        throw new Failure(
            "another gateway is running with the home " + root + "; give each its own --home");
      }
      return new Home(root, cacheIn(root.resolve("data")), lock);
    } catch (IOException e) {
      LOG.warn(
          "{}; running without stored state",
          Failure.of("cannot write to " + root, e).getMessage());
      return new Home(root, temporaryDirectory(), null);
    }
  }

  private static Path cacheIn(Path data) throws Failure {
    Path cache = data.resolve("cache");
    delete(cache);
    if (hasRoom(data.toFile())) {
      return cache;
    }
    LOG.warn("the disk that holds {} is full; keeping scratch files elsewhere", data);
    return temporaryDirectory();
  }

  static Path temporaryDirectory() throws Failure {
    try {
      // On a gateway with one partition, /tmp is as full or read-only as the home.
      File usual = new File(System.getProperty("java.io.tmpdir"));
      File memory = new File("/dev/shm");
      File parent = !hasRoom(usual) && hasRoom(memory) ? memory : usual;
      return Files.createTempDirectory(parent.toPath(), "navgate");
    } catch (IOException e) {
      throw Failure.of("cannot create a temporary directory", e);
    }
  }

  private static boolean hasRoom(File directory) {
    return directory.canWrite() && directory.getUsableSpace() >= CACHE_BYTES;
  }

  static void delete(Path tree) {
    try (Stream<Path> paths = Files.walk(tree)) {
      paths.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    } catch (IOException | UncheckedIOException e) {
      LOG.debug("left {} behind", tree, e);
    }
  }

  Path config() {
    return root.resolve("config");
  }

  Path deploy() {
    return root.resolve("deploy");
  }

  Path data() {
    return root.resolve("data");
  }

  /** The framework's scratch space. Nothing in it outlives a start, so a power cut cannot hurt. */
  Path cache() {
    return cache;
  }

  @Override
  public void close() throws IOException {
    delete(cache);
    if (lock != null) {
      lock.close();
    }
  }
}
