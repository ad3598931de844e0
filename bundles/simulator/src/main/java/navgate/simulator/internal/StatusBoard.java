package navgate.simulator.internal;

import java.io.PrintStream;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import navgate.api.report.Report;
import navgate.simulator.internal.Status.Column;

/** Shows each receiver's status: a table redrawn in place on a terminal, else a line a change. */
final class StatusBoard {
  private static final String ERASE_BELOW = "\033[J";
  private static final String WRAP_OFF = "\033[?7l";
  private static final String WRAP_ON = "\033[?7h";

  private final PrintStream out;
  private final boolean terminal;
  private final Map<String, Status> receivers = new TreeMap<>();
  private boolean closed;

  StatusBoard(PrintStream out, boolean terminal) {
    this.out = out;
    this.terminal = terminal;
  }

  synchronized void show(String receiver, Report report) {
    Status status = receivers.computeIfAbsent(receiver, Status::new);
    if (!closed && status.update(report)) {
      // The cursor waits on an empty line above the table, so that a log line is never erased.
      out.print(terminal ? table() + cursorUp(receivers.size() + 2) : line(status));
      out.flush();
    }
  }

  /** Leaves the cursor below the table. */
  synchronized void close() {
    closed = true;
    if (terminal && !receivers.isEmpty()) {
      out.print(table());
      out.flush();
    }
  }

  private static String line(Status status) {
    StringJoiner line = new StringJoiner("  ", "", "\n");
    status
        .cells()
        .forEach(
            (column, text) ->
                line.add(column == Column.NAME ? column.pad(text) : column.heading + " " + text));
    return line.toString();
  }

  private String table() {
    StringBuilder table = new StringBuilder("\r" + ERASE_BELOW + WRAP_OFF + "\n");
    table.append(row(column -> column == Column.REASON ? "" : column.heading));
    for (Status status : receivers.values()) {
      Map<Column, String> cells = status.cells();
      table.append(row(column -> cells.getOrDefault(column, column == Column.REASON ? "" : "-")));
    }
    return table.append(WRAP_ON).toString();
  }

  private static String row(Function<Column, String> text) {
    return Stream.of(Column.values())
            .map(column -> column.pad(text.apply(column)))
            .collect(Collectors.joining(" "))
            .stripTrailing()
        + "\n";
  }

  private static String cursorUp(int lines) {
    return "\033[" + lines + "A";
  }
}
