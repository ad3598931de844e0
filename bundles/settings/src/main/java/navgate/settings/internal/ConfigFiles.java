package navgate.settings.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code *.cfg} files of {@code key = value} lines. It never writes one. */
final class ConfigFiles {
  private static final String SUFFIX = ".cfg";
  private static final int MAX_BYTES = 64 * 1024;
  private static final String FORMAT_KEY = "format";
  private static final String FORMAT = "1";
  private static final Pattern ASSIGNMENT = Pattern.compile("([\\w.]+)\\s*=\\s*(?:\"(.*)\"|(.*))");

  private final Path directory;

  ConfigFiles(Path directory) {
    this.directory = directory;
  }

  /** Something that changes when a file does. */
  String fingerprint() {
    StringBuilder print = new StringBuilder();
    for (File file : files()) {
      print.append(file.getName()).append(file.length()).append('@').append(file.lastModified());
    }
    return print.toString();
  }

  Layer read() throws InvalidSettingException {
    Layer layer = Layer.empty();
    for (File file : files()) {
      String name = file.getName();
      parse(
          file.toPath(),
          layer.of(Target.parse(name.substring(0, name.length() - SUFFIX.length()))));
    }
    return layer;
  }

  private List<File> files() {
    File[] files =
        directory.toFile().listFiles((in, name) -> name.endsWith(SUFFIX) && !name.startsWith("."));
    return files == null ? List.of() : Arrays.stream(files).sorted().toList();
  }

  private static void parse(Path file, Map<String, Setting> settings)
      throws InvalidSettingException {
    List<String> lines = text(file).lines().map(String::strip).toList();
    for (int i = 0; i < lines.size(); i++) {
      if (lines.get(i).isEmpty() || lines.get(i).startsWith("#")) {
        continue;
      }
      String origin = file + " line " + (i + 1);
      Matcher line = ASSIGNMENT.matcher(lines.get(i));
      if (!line.matches()) {
        throw new InvalidSettingException(origin, "expected key = value");
      }
      String value = line.group(2) != null ? line.group(2) : line.group(3);
      if (settings.put(line.group(1), new Setting(value, origin)) != null) {
        throw new InvalidSettingException(origin, line.group(1) + " is set twice");
      }
    }
    Setting format = settings.remove(FORMAT_KEY);
    if (format != null && !format.value().equals(FORMAT)) {
      throw new InvalidSettingException(
          format.origin(), "this release reads format " + FORMAT + ", not " + format.value());
    }
  }

  /** Windows editors save with a byte-order mark, and sometimes as UTF-16. */
  private static String text(Path file) throws InvalidSettingException {
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      String why = e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
      throw new InvalidSettingException(file.toString(), "cannot be read: " + why);
    }
    if (bytes.length > MAX_BYTES) {
      throw new InvalidSettingException(file.toString(), "is larger than " + MAX_BYTES + " bytes");
    }
    boolean utf16 = bytes.length > 1 && (bytes[0] & 0xFE) == 0xFE;
    return new String(bytes, utf16 ? StandardCharsets.UTF_16 : UTF_8).replace("\uFEFF", "");
  }
}
