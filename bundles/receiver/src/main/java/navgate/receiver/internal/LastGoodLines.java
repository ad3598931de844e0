package navgate.receiver.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import navgate.api.port.LineSettings;
import navgate.api.settings.Names;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The setting at which each port last locked, in one small file for each. Only ever a hint. */
final class LastGoodLines {
  private static final Logger LOG = LoggerFactory.getLogger("receiver");
  private static final String FORMAT = "format=1";
  private static final Pattern CONTENT =
      Pattern.compile(FORMAT + " baud=(\\d{3,6}) framing=(\\w+)\\s*");
  private static final int MAX_BYTES = 100;

  private final Path directory;

  LastGoodLines(Path directory) {
    this.directory = directory;
  }

  /** Empty too if a power cut has left the file damaged. */
  Optional<LineSettings> of(String port) {
    try (InputStream in = Files.newInputStream(file(port))) {
      Matcher content = CONTENT.matcher(new String(in.readNBytes(MAX_BYTES), US_ASCII));
      return content.matches()
          ? LineSettings.Framing.labelled(content.group(2))
              .map(framing -> new LineSettings(Integer.parseInt(content.group(1)), framing))
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** Writes only a change, to spare the SD card. */
  void remember(String port, LineSettings line) {
    if (!of(port).equals(Optional.of(line))) {
      try {
        Files.createDirectories(directory);
        Files.writeString(
            file(port), FORMAT + " baud=" + line.baud() + " framing=" + line.framing() + "\n");
      } catch (IOException e) {
        LOG.debug("cannot store the baud rate of {}", port, e);
      }
    }
  }

  private Path file(String port) {
    return directory.resolve(Names.ofPort(port) + "-" + Integer.toHexString(port.hashCode()));
  }
}
