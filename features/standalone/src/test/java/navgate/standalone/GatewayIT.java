package navgate.standalone;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import navgate.api.report.Antenna;
import navgate.broker.EmbeddedBroker;
import navgate.geodesy.Geodetic;
import navgate.simulator.SimulatedReceiver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

@EnabledOnOs(value = OS.LINUX, disabledReason = "the simulator needs Linux pseudo-terminals")
class GatewayIT {
  @RegisterExtension final Rig rig = new Rig();

  @Test
  void unknownReceiversBecomePositionsAndAntennaStatus() throws Exception {
    Map<String, SimulatedReceiver> receivers =
        Map.of(
            "nmea", rig.plug("nmea", "nmea", 4800, 1),
            "sirf", rig.plug("sirf", "sirf", 38400, 1),
            "zodiac", rig.plug("zodiac", "zodiac", 9600, 1));
    receivers.get("sirf").forceAntenna(Antenna.SHORT);
    NavgateProcess gateway = rig.start("nmea", "sirf", "zodiac");

    receivers.forEach(
        (name, receiver) -> {
          assertThat(rig.mqtt.first(name + "/state", "link", "locked"))
              .containsEntry("protocol", name);
          Map<String, Object> position = rig.mqtt.first(name + "/position", "mode", 3L);
          Geodetic driven =
              receiver.route().at(Instant.parse((String) position.get("time"))).place();
          assertThat((double) position.get("lat")).isCloseTo(driven.lat(), within(1e-5));
          assertThat((double) position.get("lon")).isCloseTo(driven.lon(), within(1e-5));
          assertThat(position).containsKeys("boot", "seq");
          assertThat((List<?>) rig.mqtt.first(name + "/sky", "type", "sky").get("satellites"))
              .hasSizeGreaterThan(4);
        });
    assertThat(rig.mqtt.first("sirf/state", "link", "locked")).containsEntry("baud", 38400L);
    assertThat(rig.mqtt.first("sirf/hardware", "antenna", "short")).containsKey("agc");
    assertThat(rig.mqtt.first("status", "online", true)).containsKeys("version", "uptime");

    assertThat(gateway.stop()).isZero();
    rig.mqtt.first("status", "online", false);
    assertThat(gateway.output()).isEmpty();
    assertThat(gateway.log()).doesNotContain("WARN", "ERROR");
  }

  @Test
  void chosenMessagesArePublishedInTheConfiguredDialect() throws Exception {
    rig.plug("gps", "sirf", 9600, 1).forceAntenna(Antenna.OPEN);
    rig.configure("navgate.receiver-gps", "messages = 100", "dialect = axiom");
    rig.start("gps");
    assertThat(rig.mqtt.first("gps/message", "id", "100").get("fields"))
        .asString()
        .contains("antenna=open");
    assertThat(rig.mqtt.on("gps/message")).allMatch(message -> message.get("id").equals("100"));
    assertThat(rig.mqtt.first("gps/state", "link", "locked")).containsEntry("dialect", "axiom");
  }

  @Test
  void aJarInDeployStartsAndStopsWhenRemoved() throws Exception {
    Path marker = rig.directory.resolve("running");
    rig.start();
    rig.mqtt.first("status", "online", true);

    Path jar = rig.home.resolve("deploy/marker.jar");
    TestBundles.write(jar, MarkerActivator.class, Map.of("Marker", marker.toString()));
    await().atMost(Rig.PATIENCE).until(() -> Files.exists(marker));
    Files.delete(jar);
    await().atMost(Rig.PATIENCE).until(() -> !Files.exists(marker));
  }

  @Test
  void troubleIsToldOnceAndTheGatewayKeepsTrying() throws Exception {
    SimulatedReceiver shared = rig.plug("first", "nmea", 9600, 1);
    int port = Rig.freePort();
    NavgateProcess gateway =
        rig.startWith(List.of("--broker", "tcp://127.0.0.1:" + port), "first", "second", "late");
    gateway.awaitLog("cannot reach the broker at tcp://127.0.0.1:" + port);
    gateway.awaitLog("late does not exist");
    gateway.awaitLog("first: nmea at 9600");
    Files.createSymbolicLink(rig.directory.resolve("second"), shared.link());
    gateway.awaitLog("second is busy");

    rig.plug("late", "nmea", 9600, 1);
    rig.closeLater(EmbeddedBroker.start(port));
    rig.closeLater(new Subscriber("tcp://127.0.0.1:" + port, rig.gatewayId))
        .first("late/position", "mode", 3L);
    assertThat(gateway.log())
        .containsOnlyOnce("cannot reach the broker")
        .containsOnlyOnce("late does not exist")
        .containsOnlyOnce("second is busy")
        .doesNotContain("\tat ");
  }

  @Test
  void aBadSettingStopsTheStartWithOneLine() throws Exception {
    rig.configure("navgate.publish", "# every minute", "statusInterval = often");
    NavgateProcess gateway = rig.start();
    assertThat(gateway.exitStatus()).isEqualTo(1);
    assertThat(gateway.log().lines())
        .singleElement()
        .asString()
        .contains(
            "navgate.publish.cfg line 2: statusInterval must be a whole number",
            "1 to 86400",
            "\"often\"");
  }

  @Test
  void theDashboardIsNotExposedWithoutAToken() throws Exception {
    NavgateProcess gateway =
        rig.startWith(List.of("--broker", Rig.brokerUri(), "--http", "0.0.0.0:" + Rig.freePort()));
    assertThat(gateway.exitStatus()).isEqualTo(2);
    assertThat(gateway.log()).contains("must set a token");
  }

  @Test
  void aBadFlagIsWrongUsage() throws Exception {
    NavgateProcess gateway = rig.startWith(List.of("--broker", "http://127.0.0.1"));
    assertThat(gateway.exitStatus()).isEqualTo(2);
    assertThat(gateway.log()).startsWith("navgate: --broker: broker must be a URI such as tcp://");
  }

  @Test
  void editsTakeEffectAndABadOneChangesNothing() throws Exception {
    NavgateProcess gateway = rig.start();
    rig.mqtt.first("status", "online", true);
    rig.configure("navgate.receiver-added", "port = " + rig.plug("pty", "nmea", 9600, 2).link());
    rig.mqtt.first("added/position", "mode", 3L);

    rig.configure("navgate.receiver-added", "prot = /dev/null");
    gateway.awaitLog("prot is not a setting");
    rig.mqtt.forget("added/position");
    rig.mqtt.first("added/position", "mode", 3L);
  }

  @Test
  void theDemoShowsPositionsAndPublishesThem() throws Exception {
    int port = Rig.freePort();
    NavgateProcess demo =
        rig.closeLater(
            new NavgateProcess(rig.directory, List.of("demo", "--mqtt-port", "" + port)));
    demo.awaitLog("mosquitto_sub -h 127.0.0.1 -p " + port);
    await()
        .atMost(Rig.PATIENCE)
        .untilAsserted(() -> assertThat(demo.output()).containsPattern("van .*sirf.*\\d\\.\\d{5}"));
    rig.closeLater(new Subscriber("tcp://127.0.0.1:" + port, "demo"))
        .first("truck/position", "mode", 3L);
    assertThat(demo.stop()).isZero();
  }
}
