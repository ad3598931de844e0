package navgate.json;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A JSON object in a file, with the version of its format. */
public record StoredObject(Path file, int format) {
  private static final int MAX_BYTES = 4 << 20;

  /** Empty if there is no such file. */
  public Optional<Map<String, Object>> read() throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      Map<String, Object> stored = Json.parseObject(in.readNBytes(MAX_BYTES));
      if (!Long.valueOf(format).equals(stored.get("format"))) {
        throw new IOException(
            file + " has format " + stored.get("format") + ", and this release reads " + format);
      }
      return Optional.of(
          Json.object(stored.get("values"))
              .orElseThrow(() -> new IOException(file + " has no values")));
    } catch (NoSuchFileException e) {
      return Optional.empty();
    } catch (InvalidJsonException e) {
      throw new IOException(file + " is damaged: " + e.reason(), e);
    }
  }

  public void write(Map<String, ?> values) throws IOException {
    byte[] json = Json.bytes(new TreeMap<>(Map.of("format", format, "values", values)));
    if (json.length > MAX_BYTES) {
      throw new IOException("over " + MAX_BYTES + " bytes");
    }
    DurableFiles.replace(file, json);
  }
}
