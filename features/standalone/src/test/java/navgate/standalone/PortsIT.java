package navgate.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import navgate.simulator.SimulatedReceiver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Ports and receivers that come, go and change under a running gateway. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "the simulator needs Linux pseudo-terminals")
class PortsIT {
  @RegisterExtension final Rig rig = new Rig();

  @Test
  void anNmeaReceiverIsUnpluggedAndASirfOneTakesItsPath() throws Exception {
    SimulatedReceiver nmea = rig.plug("gps", "nmea", 38400, 5);
    rig.start("gps");
    assertThat(rig.mqtt.first("gps/position", "mode", 3L)).containsEntry("protocol", "nmea");

    nmea.close();
    rig.mqtt.first("gps/state", "link", "absent");
    assertThat(rig.mqtt.first("gps/position", "mode", 1L)).doesNotContainKeys("lat", "lon");

    SimulatedReceiver sirf = rig.plug("gps", "sirf", 57600, 5);
    assertThat(rig.mqtt.first("gps/state", "protocol", "sirf"))
        .containsEntry("link", "locked")
        .containsEntry("baud", 57600L);
    assertThat(rig.mqtt.first("gps/position", "protocol", "sirf")).containsEntry("mode", 3L);
    assertThat(nmea.hostBytes()).isEmpty();
    assertThat(sirf.hostBytes()).isEmpty();
  }

  @Test
  void aGlobFollowsPortsAsTheyComeAndGo() throws Exception {
    SimulatedReceiver first = rig.plug("ttyA", "nmea", 38400, 5);
    rig.plug("other", "nmea", 38400, 5);
    rig.startOn(rig.directory + "/tty*");
    rig.mqtt.first("ttyA/position", "mode", 3L);

    rig.plug("ttyB", "zodiac", 38400, 5);
    assertThat(rig.mqtt.first("ttyB/state", "link", "locked"))
        .containsEntry("protocol", "zodiac")
        .containsEntry("port", rig.directory + "/ttyB");

    first.close();
    rig.mqtt.first("ttyA/state", "link", "absent");
    rig.mqtt.first("ttyA/position", "mode", 1L);

    rig.mqtt.forget("ttyA/position");
    rig.plug("ttyA", "nmea", 38400, 5);
    rig.mqtt.first("ttyA/position", "mode", 3L);
    assertThat(rig.mqtt.on("ttyB/state")).noneMatch(state -> "absent".equals(state.get("link")));
    assertThat(rig.mqtt.on("other/state")).isEmpty();
  }

  @Test
  void aTcpPortIsReconnected() throws Exception {
    NmeaServer server = rig.closeLater(new NmeaServer());
    rig.startOn("net=" + server.uri());
    assertThat(rig.mqtt.first("net/state", "link", "locked"))
        .containsEntry("protocol", "nmea")
        .containsEntry("port", server.uri());
    assertThat(rig.mqtt.first("net/position", "mode", 3L))
        .containsEntry("lat", 47.0)
        .containsEntry("lon", 8.5);

    server.hangUp();
    rig.mqtt.first("net/state", "link", "absent");
    long lost = (long) rig.mqtt.first("net/position", "mode", 1L).get("seq");
    rig.mqtt.first("net/position", fix -> fix.containsKey("lat") && (long) fix.get("seq") > lost);
    assertThat(server.connectionsAccepted()).isEqualTo(2);
  }
}
