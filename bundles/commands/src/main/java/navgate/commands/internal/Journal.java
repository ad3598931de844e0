package navgate.commands.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import navgate.api.command.Reply;
import navgate.json.DurableFiles;
import navgate.json.InvalidJsonException;
import navgate.json.Json;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The latest requests and their replies, as lines of JSON. A request is written down before it is
 * run, so that not even a power cut gets it run twice.
 */
final class Journal {
  static final int MAX_ENTRIES = 1000;

  private static final Logger LOG = LoggerFactory.getLogger("commands");
  private static final int MAX_BYTES = 1 << 20;
  private static final String HEADER = "{\"format\":1}";
  private static final Map<String, Object> INTERRUPTED =
      Reply.Status.TIMEOUT
          .because("the gateway restarted before this request was answered; it is not run again")
          .toPlain();

  private final Path file;

  /** Each request's last line, oldest first. */
  private final Map<String, String> lines = new LinkedHashMap<>();

  private long charactersKept;
  private boolean tidy;
  private boolean warned;

  Journal(Path file) {
    this.file = file;
    try (BufferedReader in = Files.newBufferedReader(file, ISO_8859_1)) {
      if (HEADER.equals(in.readLine())) {
        in.lines().map(line -> new String(line.getBytes(ISO_8859_1), UTF_8)).forEach(this::load);
      }
    } catch (IOException | UncheckedIOException e) {
      LOG.debug("no earlier requests are known", e);
    }
  }

  /** The reply that this request got before. */
  synchronized Optional<Map<String, Object>> replyTo(String key) {
    return Optional.ofNullable(lines.get(key))
        .flatMap(Journal::parse)
        .map(entry -> Json.object(entry.get("reply")).orElse(INTERRUPTED));
  }

  synchronized void started(String key) {
    append(key, Json.text(Map.of("key", key)));
  }

  synchronized void answered(String key, Map<String, Object> reply) {
    append(key, Json.text(Map.of("key", key, "reply", reply)));
  }

  /** A line that a power cut tore is passed over. */
  private void load(String line) {
    parse(line).map(entry -> entry.get("key")).ifPresent(key -> keep(key.toString(), line));
  }

  private static Optional<Map<String, Object>> parse(String line) {
    try {
      return Optional.of(Json.parseObject(line.getBytes(UTF_8)));
    } catch (InvalidJsonException e) {
      return Optional.empty();
    }
  }

  private void keep(String key, String line) {
    charactersKept += line.length() - Objects.requireNonNullElse(lines.put(key, line), "").length();
    Iterator<String> oldest = lines.values().iterator();
    while (lines.size() > MAX_ENTRIES || (charactersKept > MAX_BYTES && lines.size() > 1)) {
      charactersKept -= oldest.next().length();
      oldest.remove();
    }
  }

  private void append(String key, String line) {
    keep(key, line);
    try {
      if (tidy && Files.size(file) < 2 * MAX_BYTES) {
        try (FileOutputStream out = new FileOutputStream(file.toFile(), true)) {
          out.write((line + "\n").getBytes(UTF_8));
          out.getFD().sync();
        }
      } else {
        DurableFiles.replace(
            file, (HEADER + "\n" + String.join("\n", lines.values()) + "\n").getBytes(UTF_8));
      }
      tidy = true;
    } catch (IOException e) {
      tidy = false;
      if (!warned) {
        warned = true;
        LOG.warn(
            "cannot write {} ({}): a request repeated after a restart would run again",
            file,
            e.getMessage());
      }
    }
  }
}
