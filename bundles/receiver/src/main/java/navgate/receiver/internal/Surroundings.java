package navgate.receiver.internal;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import navgate.api.command.Reply;
import navgate.api.port.LineSettings;
import navgate.api.port.Port;
import navgate.api.port.PortException;
import navgate.api.report.Report;
import navgate.stream.DatePolicy;
import navgate.stream.Plugins;

/** What a receiver needs from the gateway around it. */
interface Surroundings {
  /** The same object for as long as the installed plugins stay the same. */
  Plugins plugins();

  Port open(String address, LineSettings line) throws PortException;

  DatePolicy dates();

  /** Whether the gateway is read-only, or some receiver on this same device is. */
  boolean isReadOnly(String port);

  boolean allowsDestructive();

  Path dataDirectory();

  Instant now();

  Optional<Reply> refusalIfExpired(Optional<Instant> expires);

  default LastGoodLines lastGoodLines() {
    return new LastGoodLines(dataDirectory().resolve("lines"));
  }

  /** Never blocks. */
  void publish(String receiver, Report report);
}
