package navgate.settings.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.TreeMap;
import navgate.json.DurableFiles;
import navgate.json.InvalidJsonException;
import navgate.json.Json;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The file that keeps remote settings. A power cut leaves either the old one or the new one. */
final class RemoteStore {
  private static final Logger LOG = LoggerFactory.getLogger("settings");
  private static final String NAME = "remote-settings.json";
  private static final Long FORMAT = 1L;
  private static final int MAX_BYTES = 256 * 1024;

  private final Path directory;
  private final Path file;

  RemoteStore(Path directory) {
    this.directory = directory;
    file = directory.resolve(NAME);
  }

  /** Never fails: the gateway can always run on its own files. */
  Layer read() {
    try (InputStream in = Files.newInputStream(file)) {
      return parse(in.readNBytes(MAX_BYTES));
    } catch (NoSuchFileException e) {
      LOG.debug("nothing has been set remotely");
    } catch (IOException e) {
      LOG.warn("{} cannot be read ({}); running on the local settings", file, e.toString());
    } catch (InvalidJsonException e) {
      setAside();
    }
    return Layer.empty();
  }

  void write(Layer layer) throws IOException {
    Map<String, Object> content = new TreeMap<>();
    content.put("format", FORMAT);
    content.put("targets", layer.toText());
    byte[] bytes = Json.bytes(content);
    if (bytes.length > MAX_BYTES) {
      throw new IOException("remote settings are limited to " + MAX_BYTES + " bytes in all");
    }
    DurableFiles.replace(file, bytes);
  }

  private static Layer parse(byte[] bytes) throws InvalidJsonException {
    Map<String, Object> content = Json.parseObject(bytes);
    if (!FORMAT.equals(content.get("format"))) {
      throw new InvalidJsonException("another format");
    }
    Layer layer = Layer.empty();
    for (Map.Entry<String, Object> target :
        object(content.getOrDefault("targets", "")).entrySet()) {
      Map<String, Setting> settings = layer.of(Target.parse(target.getKey()));
      object(target.getValue())
          .forEach((key, value) -> settings.put(key, Setting.remote(value.toString())));
    }
    return layer;
  }

  private static Map<String, Object> object(Object value) throws InvalidJsonException {
    return Json.object(value).orElseThrow(() -> new InvalidJsonException("not an object"));
  }

  /** The parser's complaint is left out, because it may quote a password. */
  private void setAside() {
    Path aside = directory.resolve(NAME + ".damaged");
    LOG.warn("{} is damaged or not in format {}; it is set aside as {}", file, FORMAT, aside);
    try {
      Files.move(file, aside, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      LOG.warn("{} cannot be moved ({}), and is ignored", file, e.toString());
    }
  }
}
