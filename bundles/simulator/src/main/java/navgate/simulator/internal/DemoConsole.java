package navgate.simulator.internal;

import java.util.Optional;
import navgate.api.report.Report;
import navgate.api.report.ReportConsumer;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;

/** Shows the receivers on standard output, in the demo only. */
@Component(immediate = true)
public final class DemoConsole implements ReportConsumer {
  private final Optional<StatusBoard> board;

  @Activate
  @SuppressWarnings("SystemConsoleNull") // Java 17 has no other test for a terminal.
  public DemoConsole(BundleContext context) {
    boolean terminal = System.console() != null && !"dumb".equals(System.getenv("TERM"));
    board =
        Optional.ofNullable(context.getProperty(DemoReceivers.PORTS))
            .map(ports -> new StatusBoard(System.out, terminal));
  }

  @Override
  public void accept(String receiver, Report report) {
    board.ifPresent(shown -> shown.show(receiver, report));
  }

  @Deactivate
  void close() {
    board.ifPresent(StatusBoard::close);
  }
}
