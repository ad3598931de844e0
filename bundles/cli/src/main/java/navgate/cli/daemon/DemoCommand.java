package navgate.cli.daemon;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import navgate.cli.Failure;
import navgate.cli.Scratch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code navgate demo}. */
@Command(
    name = "demo",
    header = "Try the whole gateway without hardware.",
    description =
        "Runs the gateway with an embedded broker and four simulated receivers, all on loopback."
            + " The receivers sit on pseudo-terminals and are found as real ones are. Needs Linux.")
public final class DemoCommand implements Callable<Integer> {
  private static final List<String> RECEIVERS = List.of("truck", "van", "bus", "trailer");

  @Option(
      names = "--mqtt-port",
      paramLabel = "PORT",
      description = "The embedded broker's port. Default: 1883, or a free one if that is taken.")
  private @Nullable Integer mqttPort;

  @Option(
      names = "--http-port",
      paramLabel = "PORT",
      description = "The dashboard's port. Default: 8080, or a free one if that is taken.")
  private @Nullable Integer httpPort;

  @Override
  public Integer call() throws Failure, IOException, InterruptedException {
    // The live lines show what the log would. This must come before the first logger is made.
    System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "error");
    int port = mqttPort != null ? requireFree(mqttPort) : freePort(1883);
    int webPort = httpPort != null ? requireFree(httpPort) : freePort(8080);
    try (Scratch directory = Scratch.temporary();
        Home home = Home.open(directory.path())) {
      Path ports = Files.createDirectory(directory.path().resolve("ports"));
      Flags flags =
          new Flags()
              .set("--id", "navgate.mqtt", "id", "demo")
              .set("--mqtt-port", "navgate.mqtt", "broker", "tcp://127.0.0.1:" + port)
              .set("--http-port", "navgate.http", "listen", "127.0.0.1:" + webPort)
              .set("--demo", "navgate.publish", "skyInterval", "1")
              .set("--demo", "navgate.publish", "statusInterval", "10")
              .ports(RECEIVERS.stream().map(name -> ports.resolve(name).toString()).toList());

      System.err.printf(
          """
          Navgate demo: four simulated receivers, and a broker at tcp://127.0.0.1:%1$d
          Dashboard:  http://127.0.0.1:%2$d/
          Subscribe:  mosquitto_sub -h 127.0.0.1 -p %1$d -t 'navgate/#' -v
          Stop:       Ctrl-C

          """,
          port, webPort);
      new Daemon(home, flags)
          .with("demo")
          .property("navgate.demo.brokerPort", port)
          .property("navgate.demo.ports", ports)
          .run();
      return 0;
    }
  }

  private static int freePort(int preferred) throws Failure {
    try {
      return requireFree(preferred);
    } catch (Failure taken) {
      return requireFree(0);
    }
  }

  private static int requireFree(int port) throws Failure {
    try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    } catch (IOException | IllegalArgumentException e) {
      throw new Failure("cannot listen on port " + port + ": " + e.getMessage());
    }
  }
}
