package navgate.standalone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.GZIPOutputStream;
import navgate.json.Json;
import navgate.mqtt.internal.kapua.KuraPayload;
import navgate.mqtt.internal.kapua.PayloadDecoder;
import navgate.mqtt.internal.kapua.PayloadEncoder;
import org.eclipse.paho.client.mqttv3.MqttClient;
import org.eclipse.paho.client.mqttv3.persist.MemoryPersistence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The gateway in Kura's wire format, with the test in Kapua's place. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "the simulator needs Linux pseudo-terminals")
class KapuaIT {
  @RegisterExtension final Rig rig = new Rig();

  private final Map<String, byte[]> latest = new ConcurrentHashMap<>();
  private MqttClient kapua;

  private KuraPayload on(String topic) throws Exception {
    await(topic).atMost(Rig.PATIENCE).until(() -> latest.containsKey(topic));
    return PayloadDecoder.decode(latest.get(topic));
  }

  private void send(String id, String resource, String arguments) throws Exception {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(packed)) {
      out.write(
          PayloadEncoder.encode(
              new KuraPayload(
                  OptionalLong.empty(),
                  Optional.empty(),
                  Map.of("request.id", id, "requester.client.id", "console"),
                  Optional.of(arguments.getBytes(UTF_8)))));
    }
    kapua.publish(
        "$EDC/acme/" + rig.gatewayId + "/NAVGATE-V1/" + resource, packed.toByteArray(), 1, false);
  }

  private KuraPayload ask(String id, String resource, String arguments) throws Exception {
    send(id, resource, arguments);
    return on("$EDC/acme/console/NAVGATE-V1/REPLY/" + id);
  }

  @Test
  void isBornReportsAnswersAndLeaves() throws Exception {
    Mosquitto broker = rig.closeLater(new Mosquitto(rig.directory)).start();
    kapua = rig.closeLater(new MqttClient(broker.uri(), "console", new MemoryPersistence()));
    kapua.connect();
    rig.<AutoCloseable>closeLater(kapua::disconnect);
    for (String filter : List.of("#", "$EDC/#")) {
      kapua.subscribe(filter, 1, (topic, message) -> latest.put(topic, message.getPayload()));
    }
    rig.plug("gps", "sirf", 38_400, 5);
    rig.configure("navgate.mqtt", "kapuaAccount = acme");
    NavgateProcess gateway = rig.startWith(List.of("--broker", broker.uri()), "gps");
    String device = "acme/" + rig.gatewayId;

    assertThat(on("$EDC/" + device + "/MQTT/BIRTH").metrics())
        .containsEntry("application_ids", "NAVGATE-V1");
    KuraPayload fix =
        await()
            .atMost(Rig.PATIENCE.multipliedBy(2))
            .until(
                () -> on(device + "/NAVGATE-V1/gps/position"),
                report -> report.position().isPresent());
    assertThat(fix.metrics()).containsEntry("protocol", "sirf").containsKeys("boot", "seq");

    send("not/a/level", "EXEC/gps/listCommands", "");
    KuraPayload reply = ask("1", "EXEC/gps/setElevationMask", "{\"degrees\":15.5}");
    assertThat(reply.metrics()).isEqualTo(Map.of("response.code", 200, "status", "confirmed"));
    assertThat(Json.parseObject(reply.body().orElseThrow())).containsEntry("id", "1");
    assertThat(ask("2", "PUT/gps/restart", "").metrics())
        .isEqualTo(
            Map.of(
                "response.code",
                400,
                "status",
                "invalid",
                "response.exception.message",
                "the only verb is EXEC"));

    gateway.stop();
    assertThat(on("$EDC/" + device + "/MQTT/DC").metrics())
        .containsEntry("display_name", rig.gatewayId);
    assertThat(latest.keySet()).noneMatch(topic -> topic.matches("navgate/.*|.*/LWT|.*/level"));
  }
}
