package navgate.standalone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import navgate.json.Json;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The plugin in examples/, used as docs/plugins.md says. It is not on this class path. */
class ExamplePluginIT {
  private static final Path JAR = Path.of("../../examples/acme/target/acme.jar");
  private static final Path SAMPLE = Path.of("../../examples/acme/sample.bin");

  @RegisterExtension final Rig rig = new Rig();

  @BeforeAll
  static void needsTheExample() {
    assumeTrue(
        Files.exists(JAR) || "true".equals(System.getenv("CI")), "examples/acme is not built");
  }

  @Test
  void decodesTheSample() throws Exception {
    NavgateProcess decode =
        NavgateProcess.run(rig.directory, "decode", "--plugin", JAR.toString(), SAMPLE.toString());
    assertThat(decode.exitStatus()).as(decode.log()).isZero();
    List<Map<String, Object>> positions = new ArrayList<>();
    for (String line : decode.output().lines().toList()) {
      positions.add(Json.parseObject(line.getBytes(StandardCharsets.UTF_8)));
    }
    positions.removeIf(report -> !"position".equals(report.get("type")));

    assertThat(positions.get(0)).containsEntry("mode", 1L).doesNotContainKey("lat");
    assertThat(positions.subList(1, positions.size()))
        .extracting("time", "lat", "lon", "altHAE", "speed")
        .isEqualTo(
            IntStream.of(1, 2, 3, 4, 6, 7, 8, 9)
                .mapToObj(
                    second ->
                        tuple(
                            "2026-03-14T09:26:0" + second + ".000Z",
                            (-334_500 + second) / 1e4,
                            -70.66,
                            570.25,
                            11.09))
                .toList());
    assertThat(decode.log()).startsWith("19 frames (0 unknown), 1 damaged");
  }

  @Test
  void locksAPortOnceDeployed() throws Exception {
    ServerSocket server = rig.closeLater(new ServerSocket(0, 1, InetAddress.getLoopbackAddress()));
    server.setSoTimeout((int) Rig.PATIENCE.toMillis());
    rig.startOn("gps=tcp://127.0.0.1:" + server.getLocalPort());
    Socket port = rig.closeLater(server.accept());
    rig.mqtt.first("gps/state", "link", "probing");

    Files.copy(JAR, Files.createDirectories(rig.home.resolve("deploy")).resolve("acme.jar"));
    await()
        .atMost(Rig.PATIENCE)
        .until(
            () -> {
              port.getOutputStream().write(Files.readAllBytes(SAMPLE));
              return !rig.mqtt.on("gps/hardware").isEmpty();
            });

    assertThat(rig.mqtt.first("gps/state", "link", "locked")).containsEntry("protocol", "acme");
    assertThat(rig.mqtt.first("gps/position", "lat", -33.4491)).containsEntry("lon", -70.66);
  }
}
