package navgate.receiver.internal;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** A path whose last part has wildcards, such as {@code /dev/serial/by-id/*GPS*}. */
record Glob(Path directory, String pattern) {
  private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");

  static Optional<Glob> in(String port) {
    if (port.contains("://") || !WILDCARD.matcher(port).find()) {
      return Optional.empty();
    }
    int slash = port.lastIndexOf('/');
    return Optional.of(new Glob(Path.of(port.substring(0, slash + 1)), port.substring(slash + 1)));
  }

  Optional<String> objection() {
    if (WILDCARD.matcher(directory.toString()).find()) {
      return Optional.of("may have wildcards only in its last part");
    }
    try {
      FileSystems.getDefault().getPathMatcher("glob:" + pattern);
      return Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.of("must have its brackets closed");
    }
  }

  /** The directory itself goes away with the last USB serial device. */
  Set<Path> matches() {
    Set<Path> found = new TreeSet<>();
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(directory, pattern)) {
      entries.forEach(found::add);
    } catch (IOException | DirectoryIteratorException e) {
      found.clear();
    }
    found.removeIf(
        path -> !Files.exists(path) || Files.isDirectory(path) || Files.isRegularFile(path));
    return found;
  }
}
