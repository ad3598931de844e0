package navgate.standalone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import navgate.mqtt.client.BrokerAddress;
import navgate.mqtt.client.BrokerConnection;
import navgate.mqtt.client.BrokerException;
import navgate.mqtt.client.ClientOptions;
import navgate.mqtt.client.SecurityFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** TLS, passwords and the example ACL, against Mosquitto. */
class BrokerSecurityIT {
  private static final String NEW_KEY = "-newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes";

  @RegisterExtension final Rig rig = new Rig();

  private Path files;
  private int port;

  @BeforeEach
  void prepare() throws IOException {
    files = Files.createDirectories(rig.home.resolve("config"));
    port = Rig.freePort();
  }

  private void openssl(String arguments) throws Exception {
    Mosquitto.run(files, Mosquitto.tool("openssl"), arguments);
  }

  private void authority(String name) throws Exception {
    openssl(
        "req -x509 " + NEW_KEY + " -subj /CN=%1$s -keyout %1$s.key -out %1$s.pem".formatted(name));
  }

  private void issue(String name) throws Exception {
    openssl("req " + NEW_KEY + " -subj /CN=%1$s -keyout %1$s.key -out %1$s.csr".formatted(name));
    openssl(
        "x509 -req -CA ca.pem -CAkey ca.key -CAcreateserial -in %1$s.csr -out %1$s.pem"
            .formatted(name));
  }

  /** A CA, with certificates for a broker called localhost and for the gateway. */
  private void issueAll() throws Exception {
    authority("ca");
    issue("localhost");
    issue(rig.gatewayId);
  }

  private void startTls(String protocol) throws IOException {
    rig.closeLater(
            new Mosquitto(
                files,
                Mosquitto.listener(port),
                "protocol " + protocol,
                "cafile ca.pem",
                "certfile localhost.pem",
                "keyfile localhost.key",
                "require_certificate true"))
        .start();
  }

  private SecurityFiles identity(String ca) {
    return SecurityFiles.under(files, ca, rig.gatewayId + ".pem", rig.gatewayId + ".key", "");
  }

  private BrokerConnection open(String uri, SecurityFiles security, List<String> heard)
      throws Exception {
    BrokerAddress broker = BrokerAddress.parse(uri);
    return rig.closeLater(
        BrokerConnection.open(
            broker,
            ClientOptions.visitor("test", List.of(broker), security),
            Rig.PATIENCE,
            (topic, payload, retained) -> heard.add(topic)));
  }

  private void assertRefused(String uri, SecurityFiles security, String... words) {
    assertThatThrownBy(() -> open(uri, security, new ArrayList<>()))
        .isInstanceOf(BrokerException.class)
        .hasMessageContainingAll(words)
        .hasMessageNotContaining("hunter");
  }

  @Test
  void aGatewayIsCommandedOverMutualTls() throws Exception {
    issueAll();
    startTls("mqtt");
    String uri = "mqtts://localhost:" + port;
    String id = rig.gatewayId;

    rig.configure(
        "navgate.mqtt",
        "broker = tcp://127.0.0.1:" + Rig.freePort() + ", " + uri,
        "caFile = ca.pem",
        "certFile = " + id + ".pem",
        "keyFile = " + id + ".key");
    rig.startWith(List.of()).awaitLog("connected to " + uri);

    String send =
        "send - getConfig --timeout 2 --broker %s --gateway %s --ca-file %3$s/ca.pem --cert-file %3$s/%2$s.pem --key-file %3$s/%2$s.key"
            .formatted(uri, id, files);
    await()
        .atMost(Rig.PATIENCE)
        .pollInSameThread()
        .untilAsserted(
            () ->
                assertThat(NavgateProcess.run(rig.directory, send.split(" ")).output())
                    .contains("\"confirmed\""));
  }

  @Test
  void bothSidesMustProveWhoTheyAre() throws Exception {
    issueAll();
    authority("stranger");
    startTls("mqtt");
    String uri = "ssl://localhost:" + port;
    assertRefused(uri, identity("stranger.pem"), "not from a trusted CA");
    assertRefused(uri, identity(""), "not from a trusted CA");
    assertRefused("ssl://127.0.0.1:" + port, identity("ca.pem"), "not for this host name");
    assertRefused(uri, SecurityFiles.under(files, "ca.pem", "", "", ""), "client certificate");
    assertRefused(uri, identity("absent.pem"), "absent.pem does not exist");
    assertRefused("tcp://127.0.0.1:" + port, identity("ca.pem"), "asks for no TLS");
  }

  @Test
  void aCertificateFromTheFutureBlamesTheClock() throws Exception {
    issueAll();
    openssl("pkcs12 -export -in ca.pem -inkey ca.key -name ca -passout pass:unused -out ca.p12");
    Mosquitto.run(
        files,
        Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
        "-gencert -rfc -keystore ca.p12 -storepass unused -alias ca -startdate +10d"
            + " -infile localhost.csr -outfile localhost.pem");
    startTls("mqtt");
    assertRefused(
        "ssl://localhost:" + port,
        identity("ca.pem"),
        "is not valid until",
        "the likely cause is this host's clock");
  }

  @Test
  void webSocketWorksOverTls() throws Exception {
    issueAll();
    startTls("websockets");
    List<String> heard = new CopyOnWriteArrayList<>();
    BrokerConnection connection = open("wss://localhost:" + port, identity("ca.pem"), heard);
    connection.subscribe("a").join();
    connection.publish("a", new byte[1], false).join();
    await().until(() -> heard.equals(List.of("a")));
    assertRefused("wss://127.0.0.1:" + port, identity("ca.pem"), "not for this host name");
  }

  private SecurityFiles login(String text) throws IOException {
    Files.writeString(files.resolve("login"), text);
    return SecurityFiles.under(files, "", "", "", "login");
  }

  @Test
  void underTheExampleAclAGatewayTouchesOnlyItsOwnTopics() throws Exception {
    Files.writeString(files.resolve("users"), "");
    for (String user : List.of("truck1", "truck2", "operator")) {
      Mosquitto.run(files, Mosquitto.tool("mosquitto_passwd"), "-b users " + user + " hunter:2");
    }
    Path acl = NavgateProcess.DIST.resolve("config/mosquitto.acl.example");
    String uri =
        rig.closeLater(
                new Mosquitto(
                    files, "allow_anonymous false", "password_file users", "acl_file " + acl))
            .start()
            .uri();
    assertRefused(uri, login("truck1:hunter3"), "refused the login");
    assertRefused(uri, SecurityFiles.NONE, "refused the login");
    assertRefused(uri, login("truck1\nhunter:2\nmore"), "must hold user:password");

    List<String> toGateway = new CopyOnWriteArrayList<>();
    List<String> toOperator = new CopyOnWriteArrayList<>();
    BrokerConnection gateway = open(uri, login("truck1:hunter:2\n"), toGateway);
    BrokerConnection other = open(uri, login("truck2\r\nhunter:2\r\n"), new ArrayList<>());
    BrokerConnection operator = open(uri, login("operator:hunter:2"), toOperator);
    gateway.subscribe("#").join();
    operator.subscribe("#").join();
    publish(other, "truck2/status", "truck1/cmd", "truck1/gps/position", "status");
    publish(gateway, "truck1/status", "truck2/gps/cmd");
    publish(operator, "truck1/gps/position", "truck2/cmd", "truck1/gps/cmd");

    await()
        .until(
            () ->
                Stream.of(toGateway, toOperator)
                    .allMatch(heard -> heard.contains("navgate/truck1/gps/cmd")));
    assertThat(toGateway).containsExactly("navgate/truck1/status", "navgate/truck1/gps/cmd");
    assertThat(toOperator)
        .containsExactly(
            "navgate/truck2/status",
            "navgate/truck1/status",
            "navgate/truck2/cmd",
            "navgate/truck1/gps/cmd");
  }

  private static void publish(BrokerConnection connection, String... topics) {
    for (String topic : topics) {
      connection.publish("navgate/" + topic, new byte[1], false).join();
    }
  }
}
