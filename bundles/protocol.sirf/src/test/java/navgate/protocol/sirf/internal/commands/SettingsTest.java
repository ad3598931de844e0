package navgate.protocol.sirf.internal.commands;

import static navgate.protocol.sirf.internal.commands.Wire.ack;
import static navgate.protocol.sirf.internal.commands.Wire.assertWrote;
import static navgate.protocol.sirf.internal.commands.Wire.frame;
import static navgate.protocol.sirf.internal.commands.Wire.receiver;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import navgate.api.command.Reply;
import navgate.testkit.ScriptedReceiver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
  private static final String ALL = "sirf-gsw ublox-tim ublox-ms1 axiom unknown";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      all | restart | {} | 80 00000000 00000000 00000000 00000000 00000000 0000 0C 00
      all | restart | {'mode':'warm'} | 80 00000000 00000000 00000000 00000000 00000000 0000 0C 02
      all | restart | {'mode':'cold'} | 80 00000000 00000000 00000000 00000000 00000000 0000 0C 04
      # Week 924 began on 1997-09-21, 12 s ahead of UTC. 6378137 m is 0x615299.
      all | initialize | {'lat':0,'lon':-90,'time':'1997-09-21T23:59:48Z'} | 80 00000000 FF9EAD67 00000000 00000000 0083D600 039C 0C 03
      # Now is 277585 s into week 2408. The polar radius is 6356752 m.
      all | initialize | {'lat':90,'lon':0,'altHAE':100} | 80 00000000 00000000 0060FF74 00000000 01A78FA4 0968 0C 03
      sirf-gsw ublox-tim | factoryReset | {} | 80 00000000 00000000 00000000 00000000 00000000 0000 0C 08
      all | setElevationMask | {'degrees':15.5} | 8B 0032 009B
      all | setElevationMask | {'degrees':-20} | 8B 0032 FF38
      all | setPowerMask | {'cn0':33} | 8C 1C 21
      sirf-gsw | setPowerMask | {'cn0':12} | 8C 1C 0C
      all | setDopMask | {'dop':'auto'} | 89 00 08 08 08
      all | setDopMask | {'dop':'hdop','limit':20} | 89 02 14 14 14
      all | setDopMask | {'dop':'none'} | 89 04 08 08 08
      all | setDgps | {'mode':'exclusive'} | 8A 01 1E
      all | setDgps | {'mode':'off','timeout':120} | 8A 02 78
      sirf-gsw | setSbas | {'enabled':true} | AA 00 01 00 00 00, 85 01 00000000 00
      sirf-gsw | setSbas | {'enabled':true,'prn':122} | AA 7A 01 08 00 00, 85 01 00000000 00
      ublox-tim | setSbas | {'enabled':true} | 85 01 00000000 00
      sirf-gsw ublox-tim | setSbas | {'enabled':false} | 85 02 00000000 00
      sirf-gsw ublox-tim | setStaticNavigation | {'enabled':true} | 8F 01
      axiom | setStaticNavigation | {'enabled':true} | 8F 05
      sirf-gsw ublox-tim axiom | setStaticNavigation | {'enabled':false} | 8F 00
      ublox-tim | setDatum | {'name':'wgs84'} | C4 D8
      all | setPowerMode | {'mode':'full'} | 97 0000 03E8 000000C8
      all | setPowerMode | {'mode':'trickle','onTime':200} | 97 0000 00C8 000000C8
      sirf-gsw ublox-tim | setPowerMode | {'mode':'trickle','interval':3} | 97 0000 0043 000000C8
      ublox-ms1 axiom unknown | setPowerMode | {'mode':'trickle','interval':2} | 97 0000 00C8 00000190
      sirf-gsw | setPowerMode | {'mode':'pushToFix','interval':60} | A7 00007530 0001D4C0 0000003C 0000, 97 0001 000A 000000C8
      ublox-tim | setPowerMode | {'mode':'pushToFix','interval':60} | A7 00007530 0001D4C0 0000003C, 97 0001 000A 000000C8
      ublox-ms1 axiom unknown | setPowerMode | {'mode':'pushToFix'} | 97 0001 000A 000000C8
      sirf-gsw ublox-tim | setMessageRate | {'message':2,'interval':5} | A6 00 02 05 00000000
      sirf-gsw ublox-tim | setMessageRate | {'message':'measuredTracker','interval':0} | A6 00 04 00 00000000
      all | setBaud | {'baud':9600} | 86 00002580 08 01 00 00
      sirf-gsw | setBaud | {'baud':115200} | 86 0001C200 08 01 00 00
      all | setProtocol | {'protocol':'sirf','baud':38400} | 86 00009600 08 01 00 00
      sirf-gsw ublox-ms1 axiom unknown | setProtocol | {'protocol':'nmea'} | 81 02 0101 0001 0101 0501 0101 0001 0001 0001 0001 0001 12C0
      ublox-tim | setProtocol | {'protocol':'nmea','baud':9600} | 81 02 0101 0001 0101 0101 0101 0001 0001 0001 0101 0101 2580
      sirf-gsw axiom | setProtocol | {'protocol':'nmea','baud':2400} | 81 02 0101 0001 0501 0A01 0101 0001 0001 0001 0001 0001 0960
      sirf-gsw | setProtocol | {'protocol':'nmea','baud':1200} | 81 02 0201 0001 0A01 1401 0201 0001 0001 0001 0001 0001 04B0
      axiom | setProtocol | {'protocol':'axiom'} | 87 04
      axiom | setProtocol | {'protocol':'axiom','baud':19200} | 86 00004B00 08 01 00 00, 87 04
      all | sendMessage | {'id':139,'fields':{'navigation':15.5}} | 8B 0032 009B
      """)
  void writesTheManualsBytesAndHonoursARefusal(
      String dialects, String command, String arguments, String bytes) throws Exception {
    String[] payloads = bytes.split(", ", -1);
    for (String dialect : dialects.replace("all", ALL).split(" ", -1)) {
      ScriptedReceiver willing = receiver(dialect).allowingDestructive();
      ScriptedReceiver unwilling = receiver(dialect).allowingDestructive();
      for (String payload : payloads) {
        willing.thenAnswers(ack(payload));
        unwilling.thenAnswers(frame("0C" + payload.substring(0, 2)));
      }
      assertThat(willing.run(command, arguments)).as(dialect).isEqualTo(Reply.confirmed());
      assertWrote(willing, payloads);
      assertThat(unwilling.run(command, arguments).status()).isEqualTo(Reply.Status.REJECTED);
      assertThat(unwilling.followed).isEmpty();
      assertThat(unwilling.assumedDatum()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      ublox-tim | setElevationMask | {'degrees':120} | INVALID | -20 to 90
      axiom | setPowerMask | {'cn0':27} | INVALID | 28 to 50
      ublox-ms1 | setDgps | {'mode':'auto','timeout':121} | INVALID | 1 to 120
      ublox-tim | setSbas | {'enabled':true,'prn':122} | INVALID | no argument
      ublox-tim | setDatum | {'name':'tokio'} | INVALID | datum's name
      ublox-tim | setBaud | {'baud':57600} | INVALID | 38400
      ublox-tim | setProtocol | {'protocol':'nmea','baud':2400} | INVALID | 4800
      sirf-gsw | setProtocol | {'protocol':'axiom'} | INVALID | sirf, nmea
      sirf-gsw | setPowerMode | {'mode':'trickle','onTime':700} | INVALID | 600 ms
      sirf-gsw | setPowerMode | {'mode':'trickle','interval':11} | INVALID | 10 s
      sirf-gsw | setPowerMode | {'mode':'pushToFix','interval':9} | INVALID | 10 s
      axiom | setPowerMode | {'mode':'trickle','interval':5} | INVALID | 20 to 50%
      sirf-gsw | setMessageRate | {'message':'GGA','interval':1} | INVALID | no output message
      sirf-gsw | initialize | {'lat':0,'lon':0,'time':'1970-01-01T00:00:00Z'} | INVALID | 1980
      sirf-gsw | restoreOrbits | {} | INVALID | saveOrbits
      unknown | setStaticNavigation | {'enabled':true} | UNSUPPORTED | dialect
      unknown | clearHistory | {} | UNSUPPORTED | dialect
      ublox-ms1 | setStaticNavigation | {'enabled':true} | UNSUPPORTED | no command
      axiom | factoryReset | {} | UNSUPPORTED | no command
      axiom | getSettings | {} | UNSUPPORTED | no command
      sirf-gsw | factoryReset | {} | DENIED | destructive
      ublox-tim | clearHistory | {} | DENIED | destructive
      """)
  void refusesWithoutWriting(
      String dialect, String command, String arguments, Reply.Status status, String reason)
      throws Exception {
    ScriptedReceiver receiver = receiver(dialect);
    Reply reply = receiver.run(command, arguments);
    assertThat(reply.status()).isEqualTo(status);
    assertThat(reply.error().orElseThrow()).contains(reason);
    assertWrote(receiver);
  }

  @Test
  void repeatsASettingWhoseAckIsLostOrAboutAnotherMessage() throws Exception {
    ScriptedReceiver receiver =
        receiver("unknown")
            .thenAnswers()
            .thenAnswers(ack("8C"), frame("0C8C"))
            .thenAnswers(ack("8B"));
    assertThat(receiver.run("setElevationMask", "{'degrees':15.5}")).isEqualTo(Reply.confirmed());
    assertThat(receiver.writtenHex()).hasSize(3).containsOnly("a0a200058b0032009b0158b0b3");
    assertThat(receiver.run("setElevationMask", "{'degrees':15.5}").status())
        .isEqualTo(Reply.Status.TIMEOUT);
    assertThat(receiver.written).hasSize(6);
  }

  @Test
  void neverRepeatsARestartOrAnArbitraryMessage() throws Exception {
    ScriptedReceiver receiver = receiver("sirf-gsw");
    assertThat(receiver.run("restart", "{}").status()).isEqualTo(Reply.Status.TIMEOUT);
    assertThat(receiver.run("sendMessage", "{'name':'enableCarBus'}").status())
        .isEqualTo(Reply.Status.TIMEOUT);
    assertThat(receiver.written).hasSize(2);
  }

  @Test
  void startUpTextConfirmsARestart() throws Exception {
    ScriptedReceiver receiver =
        receiver("unknown").thenAnswers(frame("FF 56657273696F6E3A 322E33"));
    assertThat(receiver.run("restart", "{}")).isEqualTo(Reply.confirmed());
  }

  @Test
  void followsASwitchThatWasNotAcknowledged() throws Exception {
    ScriptedReceiver receiver = receiver("axiom");
    assertThat(receiver.run("setBaud", "{'baud':38400}")).isEqualTo(Reply.confirmed());
    assertThat(receiver.run("setProtocol", "{'protocol':'nmea'}")).isEqualTo(Reply.confirmed());
    assertThat(receiver.followed).containsExactly("sirf 38400", "nmea 38400");
    assertThat(receiver.written).hasSize(2);
  }

  @Test
  void tracksTheDatum() throws Exception {
    ScriptedReceiver receiver =
        receiver("ublox-tim")
            .allowingDestructive()
            .thenAnswers(ack("C4"))
            .thenAnswers()
            .thenAnswers(ack("C4"));
    receiver.run("setDatum", "{'name':'tokyo-japan'}");
    assertThat(receiver.assumedDatum()).contains("tokyo-japan");
    receiver.run("factoryReset", "{}");
    assertThat(receiver.assumedDatum()).contains("wgs84");
    receiver.run("sendMessage", "{'id':196,'fields':{'datum':205}}");
    assertThat(receiver.assumedDatum()).contains("tokyo-japan");
  }

  @Test
  void aVersionTakesMoreThanAnAck() throws Exception {
    ScriptedReceiver receiver =
        receiver("unknown")
            .thenAnswers(ack("84"))
            .thenAnswers(ack("84"), frame("06 322E332E32 0000"));
    assertThat(receiver.run("getVersion", "{}").result()).isEqualTo(Map.of("firmware", "2.3.2"));
    assertWrote(receiver, "8400", "8400");
  }

  @Test
  void getSettings() throws Exception {
    ScriptedReceiver receiver =
        receiver("sirf-gsw")
            .thenAnswers(frame("13" + "00".repeat(18) + "04 004B 1C" + "00".repeat(42)));
    assertThat(receiver.run("getSettings", "{}").result())
        .containsEntry("dopMask", "never")
        .containsEntry("elevationMask", 7.5)
        .containsEntry("powerMask", 28L);
    assertWrote(receiver, "9800");
  }

  @Test
  void sendMessageIncludesAPollsAnswerBeforeOrAfterTheAck() throws Exception {
    byte[] version = frame("06 322E33");
    ScriptedReceiver receiver =
        receiver("unknown")
            .thenAnswers(ack("84"), version)
            .thenAnswers(version, ack("84"))
            .thenAnswers(ack("84"));
    Map<String, Object> answered =
        Map.of(
            "answers",
            List.of(
                Map.of("id", "6", "name", "softwareVersion", "fields", Map.of("version", "2.3"))));
    assertThat(receiver.run("sendMessage", "{'name':'pollVersion'}").result()).isEqualTo(answered);
    assertThat(receiver.run("sendMessage", "{'id':132}").result()).isEqualTo(answered);
    assertThat(receiver.run("sendMessage", "{'id':132}").result())
        .isEqualTo(Map.of("answers", List.of()));
    ScriptedReceiver gsw = receiver("sirf-gsw").thenAnswers(ack("A6"), version);
    assertThat(
            gsw.run("sendMessage", "{'id':166,'fields':{'mode':1,'messageId':6,'period':0}}")
                .result())
        .isEqualTo(answered);
  }
}
