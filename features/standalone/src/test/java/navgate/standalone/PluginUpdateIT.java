package navgate.standalone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.Key;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.MessageDigest;
import java.security.Signature;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import navgate.json.Json;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

/** {@code navgate plugin}, with updates that go wrong in each way that they can. */
class PluginUpdateIT {
  private static final String SIRF = "navgate.protocol.sirf";
  private static final String ZODIAC = "navgate.protocol.zodiac";
  private static final String AXIOM = "navgate.protocol.axiom";
  private static final int PART = 10_000;

  @RegisterExtension final Rig rig = new Rig();

  private KeyPair keys;
  private Path keyFile;

  @BeforeEach
  void trustAKey() throws Exception {
    keys = KeyPairGenerator.getInstance("Ed25519").generateKeyPair();
    keyFile =
        Files.writeString(rig.directory.resolve("key.pem"), pem("PRIVATE", keys.getPrivate()));
    Path trusted = Files.createDirectories(rig.home.resolve("config/trusted-keys"));
    Files.writeString(trusted.resolve("fleet.pem"), pem("PUBLIC", keys.getPublic()));
  }

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "the simulator needs Linux pseudo-terminals")
  void aBrokenOrInterruptedUpdateLeavesTheOldVersionDecoding() throws Exception {
    NmeaServer bystander = rig.closeLater(new NmeaServer());
    String[] ports = {
      "nmea=" + bystander.uri(), "sirf=" + rig.plug("sirf", "sirf", 57600, 5).link()
    };
    NavgateProcess gateway = start(ports);
    Map<String, Object> shipped = announced(SIRF);
    rig.mqtt.first("nmea/position", "mode", 3L);
    awaitFreshSirfFix();

    assertRolledBack(
        DeafActivator.class, Map.of("Import-Package", "com.example.absent"), "does not resolve");
    assertRolledBack(
        MarkerActivator.class, Map.of("Marker", rig.directory.toString()), "does not activate");
    assertRolledBack(DeafActivator.class, Map.of(), "does not decode sirf");
    bystander.assertNoGap(rig.mqtt, "nmea");

    Path update = release(SIRF, "9.0.0");
    NavgateProcess push = push(update);
    Path stored = rig.home.resolve("data/plugins/" + sha256(Files.readAllBytes(update)) + ".jar");
    await().atMost(Rig.PATIENCE).until(() -> Files.exists(stored));
    // Two epochs on, the baseline is taken and the probation of three seconds has hardly begun.
    awaitFreshSirfFix();
    awaitFreshSirfFix();
    kill(gateway);
    start(ports);
    assertThat(announced(SIRF)).isEqualTo(shipped);

    assertConfirmed(push, SIRF, "9.0.0");
    awaitFreshSirfFix();
  }

  @Test
  void onlyWhatIsIntactAndAllowedIsInstalledAndItOutlastsAPowerCut() throws Exception {
    NavgateProcess gateway = start();
    Path nine = release(ZODIAC, "9.0.0");
    assertOneFlippedByteIsRefused(Files.readAllBytes(nine));
    assertThat(request("removePlugin", Map.of("name", "navgate.plugins")))
        .containsEntry("status", "denied");
    assertThat(request("removePlugin", Map.of("name", "org.apache.felix.framework")))
        .containsEntry("status", "denied");
    Path impostor = bundle(DeafActivator.class, "navgate.mqtt", Map.of());
    assertRefused(push(impostor), "denied", "part of the gateway itself");

    assertConfirmed(push(nine), ZODIAC, "9.0.0");
    Path eight = release(ZODIAC, "8.0.0");
    assertRefused(push(eight), "denied", "--allow-downgrade");
    assertConfirmed(push(eight, "--allow-downgrade"), ZODIAC, "8.0.0");
    assertConfirmed(plugin("rollback", ZODIAC), ZODIAC, "9.0.0");
    assertThat(plugin("remove", AXIOM).exitStatus()).isZero();

    Path ten = release(ZODIAC, "10.0.0");
    byte[] content = Files.readAllBytes(ten);
    upload(content, sha256(content), PART);
    kill(gateway);
    start();
    NavgateProcess list = plugin("list");
    assertThat(list.exitStatus()).isZero();
    assertThat(list.output().replace('"', '\'').lines())
        .contains(
            "{'gateway':'%s','name':'%s','version':'9.0.0','source':'pushed','state':'active','previous':'8.0.0'}"
                .formatted(rig.gatewayId, ZODIAC));
    assertThat(announced(AXIOM)).containsEntry("state", "removed");

    rig.mqtt.forget("plugins/chunk");
    assertConfirmed(push(ten), ZODIAC, "10.0.0");
    assertThat(ByteBuffer.wrap(rig.mqtt.payloads("plugins/chunk").get(0)).getInt(32))
        .as("the first offset")
        .isEqualTo(PART);
  }

  private void assertRolledBack(Class<?> activator, Map<String, String> headers, String reason)
      throws Exception {
    assertRefused(push(bundle(activator, SIRF, headers)), "rejected", "was rolled back to", reason);
    awaitFreshSirfFix();
  }

  private void assertOneFlippedByteIsRefused(byte[] jar) throws Exception {
    Signature signer = Signature.getInstance("Ed25519");
    signer.initSign(keys.getPrivate());
    signer.update(jar);
    String signature = Base64.getEncoder().encodeToString(signer.sign());
    byte[] flipped = jar.clone();
    flipped[jar.length / 2] ^= 1;

    upload(flipped, sha256(jar), jar.length);
    Map<String, Object> onTheWay =
        request("installPlugin", Map.of("sha256", sha256(jar), "signature", signature));
    assertThat(onTheWay).containsEntry("status", "invalid");
    assertThat(onTheWay.get("error")).asString().contains("altered on the way");

    upload(flipped, sha256(flipped), jar.length);
    Map<String, Object> beforehand =
        request("installPlugin", Map.of("sha256", sha256(flipped), "signature", signature));
    assertThat(beforehand).containsEntry("status", "denied");
    assertThat(beforehand.get("error")).asString().contains("altered after signing");
  }

  private void assertConfirmed(NavgateProcess command, String name, String version)
      throws Exception {
    assertThat(command.exitStatus()).as(command.log()).isZero();
    assertThat(Json.parseObject(command.outputBytes()))
        .isEqualTo(
            Map.of(
                "gateway", rig.gatewayId, "status", "confirmed", "name", name, "version", version));
    assertThat(command.log()).isEmpty();
  }

  private static void assertRefused(NavgateProcess command, String status, String... reason)
      throws Exception {
    assertThat(command.exitStatus()).as(command.output()).isOne();
    assertThat(command.log()).contains(reason);
    assertThat(Json.parseObject(command.outputBytes())).containsEntry("status", status);
  }

  private NavgateProcess start(String... ports) throws Exception {
    rig.mqtt.forget("plugins");
    rig.mqtt.forget("status");
    NavgateProcess gateway = rig.startOn(ports);
    rig.mqtt.first("status", "online", true);
    rig.mqtt.first("plugins", any -> true);
    return gateway;
  }

  private void kill(NavgateProcess gateway) {
    rig.mqtt.forget("status");
    gateway.close();
    rig.mqtt.first("status", "online", false);
  }

  /** A plugin's entry in the first inventory since the gateway started. */
  private Map<String, Object> announced(String name) {
    return ((List<?>) rig.mqtt.first("plugins", any -> true).get("plugins"))
        .stream()
            .flatMap(plugin -> Json.object(plugin).stream())
            .filter(plugin -> name.equals(plugin.get("name")))
            .findFirst()
            .orElseThrow();
  }

  private void awaitFreshSirfFix() {
    rig.mqtt.forget("sirf/position");
    rig.mqtt.first("sirf/position", "mode", 3L);
  }

  private NavgateProcess push(Path jar, String... flags) throws IOException {
    List<String> words =
        new ArrayList<>(List.of("push", jar.toString(), "--key", keyFile.toString()));
    words.addAll(List.of(flags));
    return plugin(words.toArray(String[]::new));
  }

  private NavgateProcess plugin(String... words) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("plugin"));
    arguments.addAll(List.of(words));
    arguments.addAll(List.of("--broker", Rig.brokerUri(), "--gateway", rig.gatewayId));
    return rig.closeLater(new NavgateProcess(rig.directory, arguments));
  }

  private Map<String, Object> request(String command, Map<String, Object> arguments)
      throws Exception {
    String id = UUID.randomUUID().toString();
    rig.mqtt.publish(
        "cmd", Json.bytes(Map.of("id", id, "command", command, "args", arguments)), false);
    return rig.mqtt.first("reply", "id", id);
  }

  /** Sends the start of a file, as the manual describes it. */
  private void upload(byte[] content, String sha256, int count) throws Exception {
    assertThat(request("beginPluginUpload", Map.of("sha256", sha256, "size", content.length)))
        .containsEntry("result", Map.of("received", 0L));
    rig.mqtt.forget("plugins/progress");
    for (int offset = 0; offset < count; offset += PART) {
      int length = Math.min(PART, count - offset);
      ByteBuffer chunk =
          ByteBuffer.allocate(36 + length)
              .put(HexFormat.of().parseHex(sha256))
              .putInt(offset)
              .put(content, offset, length);
      rig.mqtt.publish("plugins/chunk", chunk.array(), false);
    }
    rig.mqtt.first("plugins/progress", "received", (long) count);
  }

  private Path release(String name, String version) throws IOException {
    Path jar = rig.directory.resolve(name + "-" + version + ".jar");
    try (Stream<Path> shipped = Files.list(NavgateProcess.DIST.resolve("protocols"))) {
      TestBundles.copy(
          shipped.filter(path -> path.toString().contains(name + "-")).findFirst().orElseThrow(),
          jar,
          version);
    }
    return jar;
  }

  private Path bundle(Class<?> activator, String name, Map<String, String> moreHeaders)
      throws IOException {
    Map<String, String> headers = new HashMap<>(moreHeaders);
    headers.putAll(Map.of("Bundle-SymbolicName", name, "Bundle-Version", "9.0.0"));
    Path jar = Files.createTempFile(rig.directory, name, ".jar");
    TestBundles.write(jar, activator, headers);
    return jar;
  }

  private static String sha256(byte[] content) throws Exception {
    return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
  }

  private static String pem(String kind, Key key) {
    return "-----BEGIN "
        + kind
        + " KEY-----\n"
        + Base64.getMimeEncoder().encodeToString(key.getEncoded())
        + "\n-----END "
        + kind
        + " KEY-----\n";
  }
}
