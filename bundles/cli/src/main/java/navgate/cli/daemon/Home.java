package navgate.cli.daemon;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import navgate.cli.Failure;
import navgate.cli.Scratch;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A gateway's {@code config}, {@code deploy} and {@code data} directories, held exclusively. */
final class Home implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger("navgate");

  private final Path root;
  private final Scratch cache;
  private final @Nullable FileChannel lock;

  private Home(Path root, Scratch cache, @Nullable FileChannel lock) {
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
      return new Home(root, Scratch.at(root.resolve("data/cache")), lock);
    } catch (IOException e) {
      LOG.warn(
          "{}; running without stored state",
          Failure.of("cannot write to " + root, e).getMessage());
      return new Home(root, Scratch.temporary(), null);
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
  Scratch cache() {
    return cache;
  }

  @Override
  public void close() throws IOException {
    cache.close();
    if (lock != null) {
      lock.close();
    }
  }
}
