package navgate.mqtt.client;

import java.nio.file.Path;
import java.util.List;

/** A user and a password. Not a record, which would print them. */
final class Credentials {
  final String user;
  final String password;

  private Credentials(String user, String password) {
    this.user = user.strip();
    this.password = password;
  }

  static Credentials read(Path file) throws BrokerException {
    List<String> lines = SecurityFiles.read(file).lines().filter(line -> !line.isBlank()).toList();
    List<String> parts = lines.size() == 1 ? List.of(lines.get(0).split(":", 2)) : lines;
    if (parts.isEmpty() || parts.size() > 2 || parts.get(0).isBlank()) {
      throw new BrokerException(
          file + " must hold user:password, or the user and the password on a line each");
    }
    return new Credentials(parts.get(0), parts.size() == 2 ? parts.get(1) : "");
  }
}
