package navgate.json;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;

/** Replaces files so that a power cut at any point leaves the old content or the new. */
public final class DurableFiles {
  private DurableFiles() {}

  /** Returns once the content is on the disk, readable by its owner alone. */
  public static void replace(Path file, byte[] content) throws IOException {
    Path directory = file.toAbsolutePath().getParent();
    Files.createDirectories(Objects.requireNonNull(directory));
    Path draft = file.resolveSibling("." + file.getFileName() + ".new");
    // Not a channel, which an interrupt would close.
    try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
      Files.setPosixFilePermissions(draft, PosixFilePermissions.fromString("rw-------"));
      out.write(content);
      out.getFD().sync();
    }
    move(draft, file);
  }

  /** Renames a file that is already on the disk, and makes the new name last. */
  public static void move(Path from, Path to) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    try (FileChannel directory =
        FileChannel.open(Objects.requireNonNull(to.toAbsolutePath().getParent()))) {
      directory.force(true);
    }
  }
}
