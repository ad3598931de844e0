package navgate.cli.operator;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.Map;
import navgate.cli.decode.StandardStream;

/** One line for a push to all of its gateways, which stays below their results. */
final class ProgressBar {
  private static final int WIDTH = 30;

  private final PrintStream terminal;
  private final int gateways;
  private final Map<String, Double> sent = new HashMap<>();
  private int finished;
  private String shown = "";

  ProgressBar(PrintStream terminal, int gateways) {
    this.terminal = terminal;
    this.gateways = gateways;
  }

  static ProgressBar hidden() {
    return new ProgressBar(new PrintStream(OutputStream.nullOutputStream()), 1);
  }

  /** Hidden unless standard error is a terminal. */
  static ProgressBar onStandardError(int gateways) {
    return StandardStream.ERROR.isTerminal() ? new ProgressBar(System.err, gateways) : hidden();
  }

  /** Notes the share of the file, from 0 to 1, that a gateway has. */
  synchronized void advance(String gateway, double share) {
    sent.put(gateway, share);
    double whole = sent.values().stream().mapToDouble(Double::doubleValue).sum() / gateways;
    int filled = (int) (whole * WIDTH);
    show(
        "["
            + "#".repeat(filled)
            + "-".repeat(WIDTH - filled)
            + "] "
            + (int) (whole * 100)
            + "% "
            + (whole < 1 ? "sending" : "installing")
            + (gateways > 1 ? ", " + finished + " of " + gateways + " gateways done" : ""));
  }

  /** Makes way for a gateway's result, which is printed while no other is. */
  synchronized void finish(String gateway, Runnable printResult) {
    show("");
    printResult.run();
    if (++finished < gateways) {
      advance(gateway, 1);
    }
  }

  private void show(String line) {
    if (!line.equals(shown)) {
      terminal.print((shown.isEmpty() ? "" : "\r" + " ".repeat(shown.length()) + "\r") + line);
      terminal.flush();
      shown = line;
    }
  }
}
