package navgate.standalone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** The assembled {@code navgate} command, running as a process. */
final class NavgateProcess implements AutoCloseable {
  static final Path DIST = Path.of(System.getProperty("navgate.dist"));

  private final Process process;
  private final Path out;
  private final Path err;

  /** Keeps the output in new files in {@code directory}. */
  NavgateProcess(Path directory, List<String> arguments) throws IOException {
    this(DIST, directory, arguments);
  }

  NavgateProcess(Path distribution, Path directory, List<String> arguments) throws IOException {
    out = Files.createTempFile(directory, "stdout", ".txt");
    err = Files.createTempFile(directory, "stderr", ".txt");
    List<String> command = new ArrayList<>(List.of(distribution.resolve("bin/navgate").toString()));
    command.addAll(arguments);
    process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
  }

  /** Runs a command to its end. */
  static NavgateProcess run(Path directory, byte[] input, String... arguments)
      throws IOException, InterruptedException {
    NavgateProcess navgate = new NavgateProcess(directory, List.of(arguments));
    try (OutputStream in = navgate.process.getOutputStream()) {
      in.write(input);
    }
    navgate.exitStatus();
    return navgate;
  }

  static NavgateProcess run(Path directory, String... arguments)
      throws IOException, InterruptedException {
    return run(directory, new byte[0], arguments);
  }

  Process process() {
    return process;
  }

  int exitStatus() throws InterruptedException {
    assertThat(process.waitFor(Rig.PATIENCE.toSeconds(), TimeUnit.SECONDS)).as("ended").isTrue();
    return process.exitValue();
  }

  byte[] outputBytes() throws IOException {
    return Files.readAllBytes(out);
  }

  String output() throws IOException {
    return new String(outputBytes(), UTF_8);
  }

  String log() throws IOException {
    return new String(Files.readAllBytes(err), UTF_8);
  }

  void awaitLog(String text) {
    await().atMost(Rig.PATIENCE).untilAsserted(() -> assertThat(log()).contains(text));
  }

  void awaitLog(Pattern pattern) {
    await().atMost(Rig.PATIENCE).untilAsserted(() -> assertThat(log()).containsPattern(pattern));
  }

  /** Sends SIGTERM. */
  int stop() throws InterruptedException {
    process.destroy();
    return exitStatus();
  }

  /** Sends SIGKILL. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
