package navgate.cli.decode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What the process's streams are connected to, which Java 17 has no call for. */
public enum StandardStream {
  INPUT("/dev/stdin"),
  OUTPUT("/dev/stdout"),
  ERROR("/dev/stderr");

  private static final int S_IFMT = 0xF000;
  private static final int S_IFIFO = 0x1000;
  private static final int S_IFSOCK = 0xC000;

  private final String device;

  StandardStream(String device) {
    this.device = device;
  }

  Path path() {
    return Path.of(device);
  }

  public boolean isTerminal() {
    try {
      return path().toRealPath().toString().matches("/dev/(pts/|tty|console).*");
    } catch (IOException e) {
      return false;
    }
  }

  /** Some shells make their pipes of sockets. */
  boolean isPipe() {
    try {
      int type = (Integer) Files.getAttribute(path(), "unix:mode") & S_IFMT;
      return type == S_IFIFO || type == S_IFSOCK;
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }
}
