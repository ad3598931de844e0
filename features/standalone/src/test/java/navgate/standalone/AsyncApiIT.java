package navgate.standalone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.security.KeyPairGenerator;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import navgate.api.report.Antenna;
import navgate.json.Json;
import navgate.simulator.SimulatedReceiver;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.MqttMessage;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Holds {@code docs/asyncapi.yaml} to what a running gateway says. */
class AsyncApiIT {
  private record Heard(String topic, MqttMessage message) {
    byte[] payload() {
      return message.getPayload();
    }
  }

  @RegisterExtension final Rig rig = new Rig();
  private final AsyncApi api = new AsyncApi();
  private final Queue<Heard> heard = new ConcurrentLinkedQueue<>();

  AsyncApiIT() throws IOException {}

  @Test
  @EnabledOnOs(value = OS.LINUX, disabledReason = "the simulator needs Linux pseudo-terminals")
  void everyTopicIsDocumentedAndEveryPayloadFitsItsSchema() throws Exception {
    String root = "navgate/" + rig.gatewayId + "/";
    String location = "owntracks/" + rig.gatewayId + "/tim";
    String tracker = "homeassistant/device_tracker/" + rig.gatewayId + "/tim_tracker/config";
    listen(root + "#", location, tracker);
    exerciseAGateway();

    await()
        .atMost(Rig.PATIENCE)
        .untilAsserted(
            () ->
                assertThat(under(root).stream().map(one -> api.channelOf(one.topic())).distinct())
                    .containsExactlyInAnyOrderElementsOf(api.channels()));
    for (Heard one : under(root)) {
      assertThat(api.faults(api.channelOf(one.topic()), one.payload()))
          .as("%s %s", one.topic(), new String(one.payload(), UTF_8))
          .isEmpty();
      // The schema is open for plugins' facts, but those of shipped protocols belong in it.
      if (one.topic().endsWith("/hardware")) {
        assertThat(Json.parseObject(one.payload()).keySet()).isSubsetOf(api.fieldsOf("hardware"));
      }
    }
    assertThat(heard.stream().map(Heard::topic)).contains(location, tracker);
  }

  @Test
  void driftIsNoticed() {
    String noFix = "{'type':'position','mode':1,'protocol':'nmea','boot':'0123456789ab','seq':1";
    assertThat(api.faults("position", json(noFix + "}"))).isEmpty();
    assertThat(api.faults("position", json(noFix + ",'heading':1}"))).isNotEmpty();
    assertThat(api.faults("position", json(noFix + ",'lat':1,'lon':2}"))).isNotEmpty();
    assertThat(api.faults("backlog", json("[" + noFix + ",'satsUsed':'4'}]"))).isNotEmpty();
    assertThat(api.faults("event", json("{'type':'event','event':'antennaFault'}"))).isNotEmpty();
    assertThatThrownBy(() -> api.channelOf("navgate/gw/gps/weather"))
        .hasMessageContaining("is missing");
  }

  private void exerciseAGateway() throws Exception {
    SimulatedReceiver tim = rig.plug("tim", "sirf", 57_600, 5);
    rig.plug("jupiter", "zodiac", 115_200, 5);
    rig.plug("mouse", "nmea", 38_400, 5);
    rig.plug("logger", "axiom", 9600, 1);
    rig.configure("navgate.receiver-tim", "protocol = sirf", "baud = 57600", "messages = 2");
    rig.configure("navgate.receiver-jupiter", "protocol = zodiac", "baud = 115200");
    rig.configure("navgate.receiver-mouse", "protocol = nmea", "baud = 38400");
    rig.configure("navgate.receiver-logger", "protocol = axiom", "baud = 9600");
    rig.configure("navgate.publish", "homeAssistantPrefix = homeassistant", "ownTracks = true");
    trustAKey();
    LateBroker broker = rig.closeLater(new LateBroker());
    NavgateProcess gateway =
        rig.startWith(List.of("--broker", broker.uri()), "tim", "jupiter", "mouse", "logger");
    await().atMost(Rig.PATIENCE).until(() -> Files.exists(rig.home.resolve("data/outbox.db")));
    tim.forceAntenna(Antenna.SHORT);
    broker.open();

    for (String receiver : List.of("tim", "jupiter", "mouse", "logger")) {
      rig.mqtt.first(receiver + "/state", "link", "locked");
    }
    rig.mqtt.first("plugins", inventory -> true);
    String digest = "ab".repeat(32);
    ask("", "beginPluginUpload", "{'sha256':'" + digest + "','size':8}", "confirmed");
    rig.mqtt.publish(
        "plugins/chunk",
        ByteBuffer.allocate(40).put(HexFormat.of().parseHex(digest)).array(),
        false);
    rig.mqtt.publish("tim/rtcm", new byte[] {0x66}, false);
    ask("tim/", "setElevationMask", "{'degrees':15}", "confirmed");
    ask("tim/", "setPowerMask", "{}", "invalid");
    ask("logger/", "downloadHistory", "{}", "confirmed");
    rig.mqtt.first("plugins/progress", "received", 4L);
    rig.mqtt.first("tim/event", "event", "antennaFault");
    rig.mqtt.first("event", "event", "command");
    rig.mqtt.first("status", "outbox", 0L);
    gateway.stop();
    rig.mqtt.first("status", "online", false);
  }

  private void listen(String... filters) throws Exception {
    MqttClient client =
        new MqttClient(Rig.brokerUri(), MqttClient.generateClientId(), new MemoryPersistence());
    client.connect();
    rig.closeLater(client);
    rig.closeLater(client::disconnect);
    for (String filter : filters) {
      client.subscribe(filter, 1, (topic, message) -> heard.add(new Heard(topic, message)));
    }
  }

  private List<Heard> under(String root) {
    return heard.stream().filter(one -> one.topic().startsWith(root)).toList();
  }

  private void trustAKey() throws Exception {
    byte[] key = KeyPairGenerator.getInstance("Ed25519").generateKeyPair().getPublic().getEncoded();
    Files.write(
        Files.createDirectories(rig.home.resolve("config/trusted-keys")).resolve("fleet.pem"),
        List.of(
            "-----BEGIN PUBLIC KEY-----",
            Base64.getEncoder().encodeToString(key),
            "-----END PUBLIC KEY-----"));
  }

  private void ask(String prefix, String command, String arguments, String status)
      throws Exception {
    String request = "{'id':'%s','command':'%s','args':%s}".formatted(command, command, arguments);
    rig.mqtt.publish(prefix + "cmd", json(request), false);
    assertThat(rig.mqtt.first(prefix + "reply", "id", command)).containsEntry("status", status);
  }

  private static byte[] json(String singleQuoted) {
    return singleQuoted.replace('\'', '"').getBytes(UTF_8);
  }
}
