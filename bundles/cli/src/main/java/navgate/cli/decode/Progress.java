package navgate.cli.decode;

import java.io.PrintStream;
import java.util.OptionalLong;

/** A line that shows how much of a long file has been read, and is wiped at the end. */
final class Progress implements AutoCloseable {
  private static final long LONG_FILE_BYTES = 10_000_000;

  private final PrintStream terminal;
  private final long size;
  private String shown = "";

  Progress(PrintStream terminal, long size) {
    this.terminal = terminal;
    this.size = size;
  }

  /** Silent unless standard error is a terminal that the reports do not scroll through. */
  static Progress onStandardError(OptionalLong size) {
    boolean visible = StandardStream.ERROR.isTerminal() && !StandardStream.OUTPUT.isTerminal();
    return new Progress(System.err, visible ? size.orElse(0) : 0);
  }

  void show(long position) {
    if (size >= LONG_FILE_BYTES) {
      String line = Math.min(100, 100 * position / size) + "% of " + size / 1_000_000 + " MB";
      if (!line.equals(shown)) {
        terminal.print("\r" + line);
        shown = line;
      }
    }
  }

  @Override
  public void close() {
    if (!shown.isEmpty()) {
      terminal.print("\r" + " ".repeat(shown.length()) + "\r");
    }
  }
}
