package navgate.plugins.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import navgate.api.command.CommandException;
import navgate.json.DurableFiles;
import navgate.json.Json;
import navgate.json.StoredObject;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Which jar of each plugin is wanted, and which came before. Jars are named after their digest and
 * never change, so replacing the one small file is the only step that a power cut can interrupt.
 */
final class Inventory {
  private static final Logger LOG = LoggerFactory.getLogger("plugins");
  private static final int FORMAT = 1;
  private static final String CURRENT = "current";
  private static final String PREVIOUS = "previous";

  /** Without {@code current}, the plugin is removed. */
  record Entry(Optional<Release> current, Optional<Release> previous) {}

  private final Path directory;
  private final StoredObject file;
  private final Map<String, Release> shipped = new TreeMap<>();
  private Map<String, Entry> changed = new TreeMap<>();

  Inventory(Path directory, List<Path> shippedJars) {
    this.directory = directory;
    file = new StoredObject(directory.resolve("inventory.json"), FORMAT);
    for (Path jar : shippedJars) {
      try {
        Release release = Release.read(jar, Optional.empty());
        shipped.put(release.name(), release);
      } catch (CommandException e) {
        LOG.error("{}: {}", jar, e.getMessage());
      }
    }
    try {
      file.read()
          .orElse(Map.of())
          .forEach(
              (name, stored) ->
                  changed.put(name, load(name, Json.object(stored).orElse(Map.of()))));
    } catch (IOException e) {
      LOG.error("only the shipped plugins are started: {}", e.getMessage());
    }
  }

  Map<String, Entry> entries() {
    Map<String, Entry> all = new TreeMap<>();
    shipped.forEach(
        (name, release) -> all.put(name, new Entry(Optional.of(release), Optional.empty())));
    all.putAll(changed);
    return all;
  }

  Entry entry(String name) {
    return entries().getOrDefault(name, new Entry(Optional.empty(), Optional.empty()));
  }

  Optional<Release> shipped(String name) {
    return Optional.ofNullable(shipped.get(name));
  }

  /** Puts a jar on the disk. It counts for nothing until it is committed. */
  Release store(byte[] content) throws CommandException {
    Digest digest = Digest.of(content);
    Path jar = jarOf(digest);
    try {
      if (!isIntact(digest)) {
        DurableFiles.replace(jar, content);
      }
    } catch (IOException e) {
      throw CommandException.rejected("the gateway cannot store the plugin: " + e.getMessage());
    }
    return Release.read(jar, Optional.of(digest));
  }

  void commit(String name, Entry entry) throws CommandException {
    Map<String, Entry> next = new TreeMap<>(changed);
    next.put(name, entry);
    Map<String, Object> plain = new TreeMap<>();
    next.forEach(
        (plugin, releases) -> {
          Map<String, String> keys = new TreeMap<>();
          releases.current().ifPresent(release -> keys.put(CURRENT, release.key()));
          releases.previous().ifPresent(release -> keys.put(PREVIOUS, release.key()));
          plain.put(plugin, keys);
        });
    try {
      file.write(plain);
    } catch (IOException e) {
      throw CommandException.rejected("the gateway cannot store the change: " + e.getMessage());
    }
    changed = next;
  }

  void deleteUnusedJars() {
    Set<Path> used =
        changed.values().stream()
            .flatMap(entry -> Stream.concat(entry.current().stream(), entry.previous().stream()))
            .map(Release::jar)
            .collect(Collectors.toSet());
    File[] unused =
        directory
            .toFile()
            .listFiles(
                jar -> jar.getName().matches(".*\\.jar(\\.new)?") && !used.contains(jar.toPath()));
    Stream.of(unused == null ? new File[0] : unused).forEach(File::delete);
  }

  /** A jar that the SD card has damaged gives way to the one before, or else to the shipped one. */
  private Entry load(String name, Map<String, Object> stored) {
    Optional<Release> previous = release(name, stored.get(PREVIOUS));
    Optional<Release> current = release(name, stored.get(CURRENT));
    if (stored.containsKey(CURRENT) && current.isEmpty()) {
      LOG.error("the stored jar of {} is missing or damaged; going back to an earlier one", name);
      return new Entry(previous.or(() -> shipped(name)), Optional.empty());
    }
    return new Entry(current, previous);
  }

  private Optional<Release> release(String name, @Nullable Object key) {
    if (key == null || key.equals("shipped")) {
      return shipped(name).filter(any -> key != null);
    }
    try {
      Digest digest = Digest.parse(key.toString());
      return isIntact(digest)
          ? Optional.of(Release.read(jarOf(digest), Optional.of(digest)))
          : Optional.empty();
    } catch (CommandException e) {
      return Optional.empty();
    }
  }

  private boolean isIntact(Digest digest) {
    try {
      return Files.size(jarOf(digest)) <= Upload.MAX_BYTES
          && Digest.of(Files.readAllBytes(jarOf(digest))).equals(digest);
    } catch (IOException e) {
      return false;
    }
  }

  private Path jarOf(Digest digest) {
    return directory.resolve(digest.hex() + ".jar");
  }
}
