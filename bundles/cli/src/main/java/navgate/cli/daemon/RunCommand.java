package navgate.cli.daemon;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import navgate.cli.Failure;
import navgate.cli.WrongUsage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code navgate run}. */
@Command(
    name = "run",
    header = "Run the gateway.",
    description = {
      "Finds the baud rate and protocol of each port, and publishes its reports over MQTT until it"
          + " is stopped. Flags override the files in DIR/config. A bundle dropped into DIR/deploy"
          + " starts, and stops when it is removed."
    },
    footer = {
      "%nExample:",
      "  navgate run --id truck7 --broker tcp://broker:1883 --port gps=/dev/ttyUSB0"
    })
public final class RunCommand implements Callable<Integer> {
  @Option(
      names = "--home",
      paramLabel = "DIR",
      description =
          "Holds config/, deploy/ and data/; created if missing. Default: $NAVGATE_HOME, or else ~/.navgate.")
  private @Nullable Path home;

  @Option(
      names = "--id",
      paramLabel = "ID",
      description = "This gateway's name in topics. Default: the host name.")
  private @Nullable String id;

  @Option(
      names = "--broker",
      paramLabel = "URI",
      description = "The MQTT broker. Default: tcp://localhost:1883.")
  private @Nullable String broker;

  @Option(
      names = "--port",
      paramLabel = "[NAME=]PATH",
      description =
          "A receiver's device, a quoted glob, or tcp://host:port; repeat for more. NAME, used in topics, defaults to the last part of PATH.")
  private List<String> ports = new ArrayList<>();

  @Option(
      names = "--http",
      paramLabel = "HOST:PORT",
      description =
          "Serve the dashboard, /health and /metrics. Any address but loopback needs a token.")
  private @Nullable String http;

  @Option(
      names = "--gpsd",
      paramLabel = "HOST:PORT",
      description = "Serve gpsd's protocol, read-only, as on 127.0.0.1:2947.")
  private @Nullable String gpsd;

  @Override
  public Integer call() throws Failure, IOException, InterruptedException {
    // The framework's parts print their complaints on standard output, which is for data.
    System.setOut(System.err);
    try (Home opened = Home.open(home != null ? home : defaultHome())) {
      Flags flags =
          new Flags()
              .set("--id", "navgate.mqtt", "id", id)
              .set("--broker", "navgate.mqtt", "broker", broker)
              .set("--http", "navgate.http", "listen", http)
              .set("--gpsd", "navgate.gpsd", "listen", gpsd)
              .ports(ports);
      new Daemon(opened, flags).run();
      return 0;
    } catch (IllegalArgumentException e) {
      throw new WrongUsage(String.valueOf(e.getMessage()));
    }
  }

  private static Path defaultHome() {
    String named = System.getenv("NAVGATE_HOME");
    return named != null ? Path.of(named) : Path.of(System.getProperty("user.home"), ".navgate");
  }
}
