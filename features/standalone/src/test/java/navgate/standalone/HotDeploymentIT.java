package navgate.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import navgate.json.InvalidJsonException;
import navgate.simulator.SimulatedReceiver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Protocol bundles come, change and go while a bystander, an NMEA receiver, loses no fix. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "the simulator needs Linux pseudo-terminals")
class HotDeploymentIT {
  @RegisterExtension final Rig rig = new Rig();

  @Test
  void aProtocolIsInstalledUpdatedAndRemoved() throws Exception {
    Path sirfBundle = rig.leaveOut("navgate.protocol.sirf");
    Path deployed = rig.home.resolve("deploy/sirf.jar");
    NmeaServer bystander = rig.closeLater(new NmeaServer());
    SimulatedReceiver sirf = rig.plug("sirf", "sirf", 57600, 5);
    NavgateProcess gateway = rig.startOn("nmea=" + bystander.uri(), "sirf=" + sirf.link());
    rig.mqtt.first("nmea/position", "mode", 3L);
    rig.mqtt.first("sirf/state", "link", "probing");
    assertThat(rig.mqtt.on("sirf/position")).isEmpty();
    rig.mqtt.forget("nmea/state");

    TestBundles.copy(sirfBundle, deployed, "8.0.0");
    rig.mqtt.first("sirf/position", "mode", 3L);
    assertThat(rig.mqtt.first("sirf/state", "link", "locked")).containsEntry("protocol", "sirf");

    rig.mqtt.forget("sirf/state");
    TestBundles.copy(sirfBundle, deployed, "9.0.0");
    gateway.awaitLog(Pattern.compile("(?s)Updating bundle.*Started bundle"));
    Instant updated = Instant.now();
    rig.mqtt.first(
        "sirf/position",
        fix -> fix.get("time") instanceof String time && Instant.parse(time).isAfter(updated));
    assertThat(linksOf("sirf")).isSubsetOf("locked");

    Files.delete(deployed);
    rig.mqtt.first("sirf/state", "link", "probing");
    rig.mqtt.first("sirf/position", "mode", 1L);

    bystander.assertNoGap(rig.mqtt, "nmea");
    assertThat(linksOf("nmea")).isSubsetOf("locked");
    // Closing a port is always published, as absent or error.
    assertThat(linksOf("sirf")).isSubsetOf("locked", "probing");
    assertThat(sirf.hostBytes()).isEmpty();
  }

  @Test
  void aPluginThatThrowsIsReportedAndHarmsNoReceiver() throws Exception {
    NmeaServer bystander = rig.closeLater(new NmeaServer());
    rig.startOn("nmea=" + bystander.uri(), "late=" + rig.directory.resolve("late"));
    rig.mqtt.first("nmea/position", "mode", 3L);

    TestBundles.write(rig.home.resolve("deploy/faulty.jar"), FaultyActivator.class, Map.of());
    assertFailureReported("nmea", "nmea", "a bug in the decoder");

    rig.plug("late", "zodiac", 38400, 5);
    assertFailureReported("late", "faulty", "a bug in the framer");
    assertThat(rig.mqtt.first("late/position", "mode", 3L)).containsEntry("protocol", "zodiac");

    bystander.assertNoGap(rig.mqtt, "nmea");
    assertThat(bystander.connectionsAccepted()).isOne();
  }

  private void assertFailureReported(String receiver, String protocol, String error) {
    Map<String, Object> event = rig.mqtt.first(receiver + "/event", "protocol", protocol);
    assertThat(event).containsValue("pluginFailure");
    assertThat(event.get("error")).asString().contains(error);
  }

  private List<Object> linksOf(String receiver) throws InvalidJsonException {
    return rig.mqtt.on(receiver + "/state").stream().map(state -> state.get("link")).toList();
  }
}
