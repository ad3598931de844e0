package navgate.mqtt.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import navgate.api.settings.Names;

/** The host's name, read without a DNS look-up: the network is often down at boot. */
final class HostName {
  private HostName() {}

  static String get() {
    try {
      return Names.from(Files.readString(Path.of("/proc/sys/kernel/hostname")).strip());
    } catch (IOException e) {
      return "gateway";
    }
  }
}
