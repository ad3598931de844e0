package navgate.serial.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import navgate.api.port.LineSettings;

/** Bluetooth receivers can be left unusable by a write or by a change of speed. */
final class Bluetooth {
  /** What Linux gives a new RFCOMM device. */
  private static final int DEFAULT_BAUD = 9600;

  private Bluetooth() {}

  static boolean isUsedBy(String address, Path device) {
    return Stream.of(Path.of(address), device)
        .anyMatch(path -> String.valueOf(path.getFileName()).matches("(?i)rfcomm.*|.*bluetooth.*"));
  }

  /** The serial library always sets a speed on opening, and cannot read the one in force. */
  static LineSettings presentSettings(Path device) {
    try {
      Process stty =
          new ProcessBuilder("stty", "-F", device.toString(), "speed")
              .redirectErrorStream(true)
              .start();
      try (InputStream out = stty.getInputStream()) {
        String speed =
            stty.waitFor(5, TimeUnit.SECONDS)
                ? new String(out.readAllBytes(), US_ASCII).strip()
                : "";
        return LineSettings.of(
            speed.matches("[1-9]\\d{1,6}") ? Integer.parseInt(speed) : DEFAULT_BAUD);
      } finally {
        stty.destroyForcibly();
      }
    } catch (IOException e) {
      return LineSettings.of(DEFAULT_BAUD);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return LineSettings.of(DEFAULT_BAUD);
    }
  }
}
