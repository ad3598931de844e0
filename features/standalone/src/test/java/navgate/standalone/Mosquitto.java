package navgate.standalone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A real Mosquitto on loopback. Without one a test is skipped, or fails if CI=true. */
final class Mosquitto implements AutoCloseable {
  /** Of the first listener, which is plain TCP. */
  final int port = Rig.freePort();

  private final Path directory;
  private final Path config;
  private Process process;

  /**
   * Prepares a broker, with more lines for its configuration. Their paths are under a directory.
   */
  Mosquitto(Path directory, String... lines) throws IOException {
    this.directory = directory;
    List<String> all = new ArrayList<>();
    // Started by root, it would become a user who cannot read the test's files.
    all.add("user " + System.getProperty("user.name"));
    all.add("allow_anonymous true");
    all.add(listener(port));
    all.addAll(List.of(lines));
    config = Files.write(directory.resolve("mosquitto-" + port + ".conf"), all);
  }

  static String listener(int port) {
    return "listener " + port + " 127.0.0.1\nsocket_domain ipv4";
  }

  static String tool(String name) {
    Optional<Path> found =
        Stream.of((System.getenv("PATH") + ":/usr/sbin").split(":"))
            .map(place -> Path.of(place, name))
            .filter(Files::isExecutable)
            .findFirst();
    assumeTrue(found.isPresent() || "true".equals(System.getenv("CI")), name + " is not installed");
    return found.orElseThrow(() -> new AssertionError(name + " is not installed")).toString();
  }

  /** Runs a tool to its successful end. */
  static void run(Path directory, String tool, String arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(tool));
    command.addAll(List.of(arguments.split(" ")));
    Process run =
        new ProcessBuilder(command).directory(directory.toFile()).redirectErrorStream(true).start();
    String output = new String(run.getInputStream().readAllBytes(), UTF_8);
    assertThat(run.waitFor()).as(output).isZero();
  }

  String uri() {
    return "tcp://127.0.0.1:" + port;
  }

  /** Starts it, or starts it again after {@link #close}. */
  Mosquitto start() throws IOException {
    Path log = directory.resolve("mosquitto-" + port + ".log");
    process =
        new ProcessBuilder(tool("mosquitto"), "-c", config.toString())
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    await()
        .atMost(Rig.PATIENCE)
        .until(() -> !process.isAlive() || Files.readString(log).contains(" running"));
    assertThat(process.isAlive()).as(Files.readString(log)).isTrue();
    return this;
  }

  /** Stops it in its tracks, with its sockets open. */
  void freeze() throws IOException, InterruptedException {
    signal("STOP");
  }

  void thaw() throws IOException, InterruptedException {
    signal("CONT");
  }

  private void signal(String name) throws IOException, InterruptedException {
    assertThat(
            new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor())
        .isZero();
  }

  @Override
  public void close() {
    if (process != null) {
      process.destroyForcibly().onExit().join();
    }
  }
}
