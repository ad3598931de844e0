package navgate.standalone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import navgate.json.Json;
import navgate.simulator.SimulatedReceiver;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Requests go over MQTT to simulated receivers, whose own state shows if the replies are honest.
 */
@EnabledOnOs(value = OS.LINUX, disabledReason = "the simulator needs Linux pseudo-terminals")
class CommandsIT {
  @RegisterExtension final Rig rig = new Rig();

  private int requests;

  private record Pending(String receiver, String id) {}

  private void start(String... receivers) throws Exception {
    rig.start(receivers);
    for (String receiver : receivers) {
      rig.mqtt.first(receiver + "/state", "link", "locked");
    }
  }

  /** The arguments are JSON, with single quotes for double. */
  private Pending ask(String receiver, String command, String arguments) throws MqttException {
    String id = "r" + ++requests;
    String json = "{'id':'%s','command':'%s','args':%s}".formatted(id, command, arguments);
    rig.mqtt.publish(receiver + "/cmd", json.replace('\'', '"').getBytes(UTF_8), false);
    return new Pending(receiver, id);
  }

  private void expect(String status, Pending request) {
    assertThat(rig.mqtt.first(request.receiver + "/reply", "id", request.id))
        .containsEntry("status", status);
  }

  private void awaitFix(String receiver, String protocol) {
    rig.mqtt.forget(receiver + "/position");
    rig.mqtt.first(
        receiver + "/position",
        fix -> protocol.equals(fix.get("protocol")) && fix.containsKey("lat"));
  }

  private static String lineOf(SimulatedReceiver receiver) {
    return receiver.protocol() + " " + receiver.baud();
  }

  @Test
  void receiversAreFollowedToAnotherProtocolAndBackOrFoundWhereTheyStayed() throws Exception {
    SimulatedReceiver tim = rig.plug("tim", "nmea", 4800, 1);
    SimulatedReceiver jupiter = rig.plug("jupiter", "zodiac", 19_200, 2);
    SimulatedReceiver stubborn = rig.plug("stubborn", "sirf", 38_400, 5);
    start("tim", "jupiter", "stubborn");
    stubborn.ignoreNextSwitch();
    Pending ignored = ask("stubborn", "setBaud", "{'baud':19200}");

    Pending toNmea = ask("jupiter", "setProtocol", "{'protocol':'nmea'}");
    expect("confirmed", ask("tim", "setProtocol", "{'protocol':'sirf','baud':38400}"));
    expect("confirmed", toNmea);
    assertThat(lineOf(tim)).isEqualTo("sirf 38400");
    assertThat(lineOf(jupiter)).isEqualTo("nmea 19200");
    assertThat(rig.mqtt.first("tim/state", "protocol", "sirf")).containsEntry("baud", 38_400L);
    awaitFix("tim", "sirf");
    awaitFix("jupiter", "nmea");

    Pending toZodiac = ask("jupiter", "setProtocol", "{'protocol':'zodiac'}");
    expect("confirmed", ask("tim", "setProtocol", "{'protocol':'nmea','baud':4800}"));
    expect("confirmed", toZodiac);
    assertThat(lineOf(tim)).isEqualTo("nmea 4800");
    assertThat(lineOf(jupiter)).isEqualTo("zodiac 19200");
    awaitFix("tim", "nmea");
    awaitFix("jupiter", "zodiac");

    expect("timeout", ignored);
    assertThat(lineOf(stubborn)).isEqualTo("sirf 38400");
    awaitFix("stubborn", "sirf");
  }

  @Test
  void aLostAcknowledgementARefusalAndSleepAreEachMetHonestly() throws Exception {
    Map<String, SimulatedReceiver> receivers =
        Map.of(
            "tim",
            rig.plug("tim", "sirf", 57_600, 5),
            "jupiter",
            rig.plug("jupiter", "zodiac", 19_200, 2));
    SimulatedReceiver sleeper = rig.plug("sleeper", "sirf", 57_600, 1);
    start("tim", "jupiter", "sleeper");
    expect(
        "confirmed",
        ask("sleeper", "setPowerMode", "{'mode':'trickle','interval':3,'onTime':300}"));

    for (var named : receivers.entrySet()) {
      SimulatedReceiver receiver = named.getValue();
      receiver.loseAcknowledgements(1);
      expect("confirmed", ask(named.getKey(), "setElevationMask", "{'degrees':15.5}"));
      receiver.refuseNextCommand();
      expect("rejected", ask(named.getKey(), "setElevationMask", "{'degrees':20}"));
      assertThat(receiver.elevationMask()).isCloseTo(15.5, within(0.03));
    }

    await()
        .atMost(Rig.PATIENCE)
        .pollInterval(Duration.ofMillis(20))
        .until(() -> !sleeper.isAsleep());
    await().during(Duration.ofMillis(300)).until(sleeper::isAsleep);
    int written = sleeper.hostBytes().length;
    expect("confirmed", ask("sleeper", "setElevationMask", "{'degrees':15.5}"));
    assertThat(sleeper.elevationMask()).isEqualTo(15.5);
    assertThat(sleeper.hostBytes()).as("one MID 139, and no retry").hasSize(written + 13);
  }

  @Test
  void aProfileReturnsAfterAPowerCutAndAHistoryIsDownloaded() throws Exception {
    SimulatedReceiver tim = rig.plug("tim", "sirf", 57_600, 5);
    SimulatedReceiver logger = rig.plug("logger", "axiom", 9600, 1);
    // A silent receiver is the last thing that detection tries.
    rig.configure("navgate.receiver-logger", "protocol = axiom", "baud = 9600");
    start("tim", "logger");
    expect("confirmed", ask("tim", "configure", "{'profile':{'setElevationMask':{'degrees':15}}}"));
    rig.mqtt.first("tim/state", "profile", "applied");
    assertThat(tim.elevationMask()).isEqualTo(15);

    rig.mqtt.forget("tim/state");
    tim.powerCycle();
    assertThat(tim.elevationMask()).isEqualTo(7.5);

    int logged = logger.loggedRecords();
    expect("confirmed", ask("logger", "downloadHistory", "{}"));
    await().untilAsserted(() -> assertThat(history()).hasSizeGreaterThanOrEqualTo(logged));
    for (Map<String, Object> fix : history()) {
      var place = logger.route().at(Instant.parse((String) fix.get("time"))).place();
      assertThat((double) fix.get("lat")).isCloseTo(place.lat(), within(1e-6));
      assertThat((double) fix.get("lon")).isCloseTo(place.lon(), within(1e-6));
    }
    assertThat(logger.loggedRecords()).isGreaterThanOrEqualTo(logged);

    rig.mqtt.first("tim/state", "profile", "pending");
    await().atMost(Rig.PATIENCE).until(() -> tim.elevationMask() == 15);
  }

  private List<Map<String, Object>> history() throws Exception {
    List<Map<String, Object>> fixes = new ArrayList<>();
    for (byte[] payload : rig.mqtt.payloads("logger/history")) {
      for (Object fix : (List<?>) Json.parse(payload)) {
        fixes.add(Json.object(fix).orElseThrow());
      }
    }
    return fixes;
  }
}
