package navgate.standalone;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The gateway's settings, changed with {@code navgate send}. */
class RemoteConfigIT {
  @RegisterExtension final Rig rig = new Rig();

  private NavgateProcess send(String broker, String... words) throws Exception {
    List<String> arguments =
        new ArrayList<>(List.of("send", "--broker", broker, "--gateway", rig.gatewayId, "-"));
    arguments.addAll(List.of(words));
    return NavgateProcess.run(rig.directory, arguments.toArray(String[]::new));
  }

  private String reply(int exitStatus, String... words) throws Exception {
    NavgateProcess send = send(Rig.brokerUri(), words);
    assertThat(send.exitStatus()).as(send.output() + send.log()).isEqualTo(exitStatus);
    return send.output().replace('"', '\'');
  }

  private NavgateProcess start() throws Exception {
    rig.mqtt.forget("status");
    NavgateProcess gateway = rig.startWith(List.of());
    rig.mqtt.first("status", "online", true);
    return gateway;
  }

  @Test
  void keepsWhatIsAllowedAndWorksAcrossAPowerCut() throws Exception {
    String nobody = "tcp://127.0.0.1:" + Rig.freePort();
    rig.configure("navgate.mqtt", "broker = " + Rig.brokerUri());
    rig.configure("navgate.gateway", "allowedPorts = " + rig.directory + "/gps*");
    rig.plug("gps0", "nmea", 4800, 2);
    NavgateProcess gateway = start();

    String receiver = "target=navgate.receiver-roof";
    assertThat(reply(1, "setConfig", "target=navgate.gateway", "settings.allowDestructive=true"))
        .contains("'denied'", "allowDestructive can be set only");
    assertThat(reply(1, "setConfig", "target=navgate.mqtt", "settings.id=other"))
        .contains("'denied'", "--id");
    assertThat(reply(1, "setConfig", receiver, "settings.port=" + rig.directory + "/gps0/../x"))
        .contains("'denied'", "allowedPorts");
    assertThat(
            reply(
                1,
                "setConfig",
                "target=navgate.mqtt",
                "settings.broker=" + nobody.replace("//", "//me:hunter2@")))
        .contains("'invalid'", "credentialsFile")
        .doesNotContain("hunter2");
    assertThat(reply(1, "setConfig", "target=navgate.mqtt", "settings.broker=" + nobody))
        .contains("'rejected'", "Connection refused");
    assertThat(reply(1, "setConfig", "target=navgate.mqtt", "settings.credentialsFile=other"))
        .contains("'denied'", "credentialsFile can be set only");
    reply(0, "setConfig", receiver, "settings.port=" + rig.directory + "/gps0");
    rig.mqtt.first("roof/state", "link", "locked");
    rig.mqtt.forget("status");
    reply(0, "setConfig", "target=navgate.publish", "settings.statusInterval=1");
    rig.mqtt.first("status", "uptime", 2L);
    assertThat(gateway.log()).doesNotContain("hunter2");

    rig.mqtt.forget("status");
    gateway.close();
    rig.mqtt.first("status", "online", false);
    rig.mqtt.forget("roof/state");
    gateway = start();
    rig.mqtt.first("roof/state", "link", "locked");
    assertThat(reply(0, "getConfig"))
        .contains(
            "'broker':{'value':['" + Rig.brokerUri() + "'],'source':'file'}",
            "'statusInterval':{'value':1,'source':'remote'}",
            "'prefix':{'value':'navgate','source':'default'}");

    gateway.stop();
    assertThat(send(Rig.brokerUri(), "getConfig").log()).contains("is offline; nothing was sent");
    assertThat(send(nobody, "getConfig").log()).startsWith("navgate: cannot reach the broker at");
  }
}
