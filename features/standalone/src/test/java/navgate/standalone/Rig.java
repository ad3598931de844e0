package navgate.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import navgate.broker.EmbeddedBroker;
import navgate.simulator.SimulatedReceiver;
import navgate.stream.Plugins;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A broker, a subscriber, simulated receivers and a gateway called "gw", new for each test. */
final class Rig implements BeforeEachCallback, AfterEachCallback {
  static final Duration PATIENCE = Duration.ofSeconds(30);
  static final Plugins PLUGINS = Plugins.load(Rig.class.getClassLoader());

  private static final AtomicInteger TESTS_RUN = new AtomicInteger();

  private static EmbeddedBroker broker;

  private final Deque<AutoCloseable> toClose = new ArrayDeque<>();
  private final List<NavgateProcess> gateways = new ArrayList<>();
  private Path distribution = NavgateProcess.DIST;
  Path directory;
  Path home;
  String gatewayId;
  Subscriber mqtt;

  /** The broker takes two seconds to stop, so all tests share one, each under its own ID. */
  static synchronized String brokerUri() throws IOException {
    if (broker == null) {
      broker = EmbeddedBroker.start(0);
    }
    return "tcp://127.0.0.1:" + broker.port();
  }

  static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  @Override
  public void beforeEach(ExtensionContext context) throws Exception {
    directory = Files.createTempDirectory("navgate-test");
    home = directory.resolve("home");
    gatewayId = "gw" + TESTS_RUN.incrementAndGet();
    mqtt = closeLater(new Subscriber(brokerUri(), gatewayId));
  }

  <T extends AutoCloseable> T closeLater(T resource) {
    toClose.push(resource);
    return resource;
  }

  SimulatedReceiver.Builder receiver(String name) {
    return SimulatedReceiver.on(directory.resolve(name), PLUGINS);
  }

  SimulatedReceiver plug(String name, String protocol, int baud, int hertz) throws IOException {
    return closeLater(receiver(name).protocol(protocol).baud(baud).hertz(hertz).start());
  }

  void configure(String target, String... lines) throws IOException {
    Files.write(
        Files.createDirectories(home.resolve("config")).resolve(target + ".cfg"), List.of(lines));
  }

  /**
   * Makes the gateway run from a copy of the distribution without a bundle, and returns its jar.
   */
  Path leaveOut(String bundle) throws IOException {
    distribution = directory.resolve("dist");
    List<Path> leftOut = new ArrayList<>();
    try (Stream<Path> paths = Files.walk(NavgateProcess.DIST)) {
      for (Path path : paths.toList()) {
        if (path.getFileName().toString().startsWith(bundle + "-")) {
          leftOut.add(path);
        } else {
          Files.copy(
              path,
              distribution.resolve(NavgateProcess.DIST.relativize(path)),
              StandardCopyOption.COPY_ATTRIBUTES);
        }
      }
    }
    assertThat(leftOut).as(bundle).hasSize(1);
    return leftOut.get(0);
  }

  /** Starts the gateway on the shared broker, with the named ports. */
  NavgateProcess start(String... receivers) throws IOException {
    return startWith(List.of("--broker", brokerUri()), receivers);
  }

  /** Starts the gateway on the shared broker, with these values for {@code --port}. */
  NavgateProcess startOn(String... ports) throws IOException {
    List<String> flags = new ArrayList<>(List.of("--broker", brokerUri()));
    for (String port : ports) {
      flags.addAll(List.of("--port", port));
    }
    return startWith(flags);
  }

  NavgateProcess startWith(List<String> flags, String... receivers) throws IOException {
    List<String> arguments =
        new ArrayList<>(List.of("run", "--home", home.toString(), "--id", gatewayId));
    arguments.addAll(flags);
    for (String name : receivers) {
      arguments.addAll(List.of("--port", name + "=" + directory.resolve(name)));
    }
    NavgateProcess gateway = closeLater(new NavgateProcess(distribution, directory, arguments));
    gateways.add(gateway);
    return gateway;
  }

  @Override
  public void afterEach(ExtensionContext context) throws Exception {
    while (!toClose.isEmpty()) {
      toClose.pop().close();
    }
    if (context.getExecutionException().isPresent()) {
      for (NavgateProcess gateway : gateways) {
        System.err.println("The gateway's log:\n" + gateway.log());
      }
    }
    try (Stream<Path> paths = Files.walk(directory)) {
      paths.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    }
  }
}
