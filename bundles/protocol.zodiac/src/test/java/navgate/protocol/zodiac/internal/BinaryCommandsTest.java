package navgate.protocol.zodiac.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import navgate.api.command.Reply;
import navgate.api.command.Reply.Status;
import navgate.testkit.ScriptedReceiver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected words come from the manual's tables. */
class BinaryCommandsTest {
  /** The first sequence number at the scripted time. Its low six bits, 63, are the identifier. */
  private static final int FIRST = 15_807;

  private final ScriptedReceiver receiver = new ScriptedReceiver("zodiac", "rockwell", 9600);

  @Test
  void writesTheElevationMaskByteForByte() throws Exception {
    receiver.thenAnswers(HexFormat.of().parseHex("ff81bc0400003f020677"));
    assertThat(receiver.run("setElevationMask", "{'degrees':15.5}")).isEqualTo(Reply.confirmed());
    assertThat(receiver.writtenHex()).containsExactly("ff81bc0402003f070472" + "bf3d0f0132c1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          setElevationMask | {'degrees':-5}         | 1212 | -87
          setPlatform      | {'platform':'lake'}    | 1220 | 3
          setPlatform      | {'platform':'sea'}     | 1220 | 4
          setPlatform      | {'platform':'land'}    | 1220 | 5
          setAntennaType   | {'type':'active'}      | 1218 | 1
          setDatum         | {'name':'tokyo-japan'} | 1211 | 179
          restart          | {}                     | 1303 | 0
          restart          | {'mode':'warm'}        | 1303 | 1
          restart          | {'mode':'cold'}        | 1303 | 0x8005
          sendMessage      | {'id':1218,'fields':{'antennaType':'passive'}} | 1218 | 0
          """)
  void setsOneWord(String command, String arguments, int id, int word) throws Exception {
    receiver.thenAnswers(ack(id, 0));
    assertThat(receiver.run(command, arguments)).isEqualTo(Reply.confirmed());
    assertThat(receiver.written).containsExactly(input(id, 0, word));
  }

  @Test
  void initializesWithUtcAndNanoradians() throws Exception {
    receiver.thenAnswers(ack(1200, 0));
    assertThat(receiver.run("initialize", "{'lat':45,'lon':-90,'altHAE':500}"))
        .isEqualTo(Reply.confirmed());
    assertThat(receiver.written)
        .containsExactly(
            new Words(1200, 27)
                .put(4, 0x073F)
                .put(6, FIRST, 0x1C, 0, 0, 0, 4, 3, 2026, 5, 6, 7)
                .putLong(17, 785_398_163)
                .putLong(19, -1_570_796_327)
                .putLong(21, 50_000)
                .frame());
  }

  @Test
  void repeatsASettingUntilItsOwnAckComes() throws Exception {
    receiver.thenAnswers().thenAnswers(ack(1211, 1), ack(1212, 0)).thenAnswers(ack(1211, 0));
    assertThat(receiver.run("setDatum", "{'name':'tokyo-japan'}")).isEqualTo(Reply.confirmed());
    assertThat(receiver.written).hasSize(3).containsOnly(input(1211, 0, 179));
    assertThat(receiver.assumedDatum()).contains("tokyo-japan");
  }

  @Test
  void stopsAtANak() throws Exception {
    receiver.thenAnswers(header(1211, 0x013F));
    assertThat(receiver.run("setDatum", "{'name':'wgs84'}"))
        .isEqualTo(Status.REJECTED.because("the receiver refused setDatum (1211)"));
    assertThat(receiver.written).hasSize(1);
    assertThat(receiver.assumedDatum()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "setPlatform | {'platform':'air'} | 3",
        "getVersion | {} | 3",
        "restart | {} | 1",
        "selfTest | {} | 1",
        "sendMessage | {'name':'restart','fields':{'control':{}}} | 1"
      })
  void repeatsOnlyWhatIsSafe(String command, String arguments, int writes) throws Exception {
    assertThat(receiver.run(command, arguments).status()).isEqualTo(Status.TIMEOUT);
    assertThat(receiver.written).hasSize(writes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "setPlatform | {'platform':'default'} | 1220 | 1000",
        "restart | {} | 1303 | 5000",
        "sendMessage | {'id':1300} | 1300 | 10000"
      })
  void pacesAndRenumbersARepeatedCommand(String command, String arguments, int id, long millis)
      throws Exception {
    receiver.thenAnswers(ack(id, 0)).thenAnswers(ack(id, 1));
    receiver.run(command, arguments);
    assertThat(receiver.run(command, arguments)).isEqualTo(Reply.confirmed());
    assertThat(receiver.millis()).isEqualTo(millis);
    assertThat(receiver.written).containsExactly(input(id, 0, 0), input(id, 1, 0));
  }

  @Test
  void confirmsAFactoryResetByTheStartUpMessage() throws Exception {
    receiver.allowingDestructive().thenAnswers(receiverId());
    assertThat(receiver.run("factoryReset", "{}")).isEqualTo(Reply.confirmed());
    assertThat(receiver.written).containsExactly(input(1303, 0, 7));
  }

  @Test
  void asksForVersionSettingsAndSelfTest() throws Exception {
    receiver
        .thenAnswers(ack(1011, 0), receiverId())
        .thenAnswers(settings(0))
        .thenAnswers(ack(1300, 2), new Words(1100, 20).put(11, 1).frame());
    assertThat(receiver.run("getVersion", "{}").result())
        .containsExactly(entry("firmware", "01.80"), entry("firmwareDate", "11/26/97"));
    assertThat(receiver.run("getSettings", "{}").result())
        .contains(
            entry("elevationMask", 15.5),
            entry("dgps", "auto"),
            entry("dgpsTimeout", 45L),
            entry("staticNavigation", true),
            entry("platform", "sea"),
            entry("antennaType", "active"));
    assertThat(receiver.run("selfTest", "{}").result())
        .containsExactly(
            entry("passed", false),
            entry(
                "selfTest",
                Map.of("rom", true, "ram", true, "eeprom", false, "dsp", true, "rtc", true)));
    assertThat(receiver.written)
        .containsExactly(header(1011, 0x0F3F), header(1012, 0x0F00), input(1300, 2, 0));
  }

  @Test
  void requiresDgpsAndKeepsTheOtherCriteria() throws Exception {
    receiver.thenAnswers(settings(0)).thenAnswers(ack(1214, 1)).thenAnswers(ack(1217, 2));
    assertThat(receiver.run("setDgps", "{'mode':'exclusive'}")).isEqualTo(Reply.confirmed());
    assertThat(receiver.written)
        .containsExactly(
            header(1012, 0x0F3F),
            input(1214, 1, 0, 45),
            input(1217, 2, 3, 4, 10_001, 0, 15_000, 0));
  }

  @Test
  void stopsRequiringDgpsBeforeDisablingIt() throws Exception {
    receiver.thenAnswers(settings(2)).thenAnswers(ack(1217, 2)).thenAnswers(ack(1214, 1));
    assertThat(receiver.run("setDgps", "{'mode':'off','timeout':30}")).isEqualTo(Reply.confirmed());
    assertThat(receiver.written)
        .endsWith(input(1217, 2, 1, 4, 10_001, 0, 15_000, 0), input(1214, 1, 1, 30));
  }

  @Test
  void changesPinningOnlyIfNeededAndKeepsItsNeighbours() throws Exception {
    receiver.thenAnswers(settings(0)).thenAnswers(settings(0)).thenAnswers(ack(1221, 2));
    assertThat(receiver.run("setStaticNavigation", "{'enabled':true}"))
        .isEqualTo(Reply.confirmed());
    assertThat(receiver.run("setStaticNavigation", "{'enabled':false}"))
        .isEqualTo(Reply.confirmed());
    assertThat(receiver.written).hasSize(3).endsWith(input(1221, 2, 5, 0, 0, 0, 0, 0, 0, 0));
  }

  @Test
  void schedulesAndStopsAMessage() throws Exception {
    receiver.thenAnswers(ack(1003, 0)).thenAnswers(ack(1002, 1));
    assertThat(receiver.run("setMessageRate", "{'message':'visibleSatellites','interval':5}"))
        .isEqualTo(Reply.confirmed());
    assertThat(receiver.run("setMessageRate", "{'message':1002,'interval':0}"))
        .isEqualTo(Reply.confirmed());
    assertThat(receiver.written)
        .containsExactly(
            new Words(1003, 9).put(4, 0x673F).put(6, 0, 5, 0).frame(), header(1002, 0x8700));
  }

  @Test
  void followsToANewRateAndThenToNmeaWithoutAcks() throws Exception {
    receiver.thenAnswers(ports());
    assertThat(receiver.run("setProtocol", "{'protocol':'nmea','baud':4800}"))
        .isEqualTo(Reply.confirmed());
    assertThat(receiver.written)
        .containsExactly(
            header(1130, 0x0F00),
            input(1330, 2, 1, 1, 1, 0, 5, 0, 0, 1, 0, 0, 6, 0, 0),
            input(1331, 0, 0, 1));
    assertThat(receiver.followed).containsExactly("zodiac 4800", "nmea 4800");
  }

  @Test
  void staysWhenANewRateIsRefused() throws Exception {
    receiver.thenAnswers(ports()).thenAnswers(header(1330, 0x0100));
    assertThat(receiver.run("setBaud", "{'baud':19200}").status()).isEqualTo(Status.REJECTED);
    assertThat(receiver.followed).isEmpty();
  }

  @Test
  void staysInBinaryWhenTheConfiguredDialectHasNoWayBack() throws Exception {
    ScriptedReceiver other = new ScriptedReceiver("zodiac", "axiom", 9600);
    assertThat(other.run("setProtocol", "{'protocol':'nmea','baud':4800}").status())
        .isEqualTo(Status.DENIED);
    assertThat(other.written).isEmpty();
  }

  @Test
  void returnsTheQueriedMessageOrElseTheAck() throws Exception {
    receiver.thenAnswers(ack(1012, 0), settings(0)).thenAnswers(ack(1012, 1));
    String query = "{'name':'query','fields':{'messageId':1012}}";
    assertThat(receiver.run("sendMessage", query).result()).containsEntry("name", "userSettings");
    assertThat(receiver.run("sendMessage", query)).isEqualTo(Reply.confirmed());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          INVALID     | setElevationMask | {'degrees':120}
          INVALID     | initialize       | {'lat':35,'lon':139}
          INVALID     | initialize       | {'lat':0,'lon':0,'time':'1970-01-01T00:00:00Z'}
          INVALID     | setBaud          | {'baud':38400}
          INVALID     | setProtocol      | {'protocol':'sirf'}
          INVALID     | setDatum         | {'name':'mars'}
          INVALID     | setMessageRate   | {'message':'ack','interval':1}
          INVALID     | sendMessage      | {'name':'query'}
          UNSUPPORTED | setPowerMask     | {'cn0':30}
          DENIED      | factoryReset     | {}
          DENIED      | sendMessage      | {'id':1303,'fields':{'control':{'clearEeprom':true}}}
          DENIED      | sendMessage      | {'id':1219,'fields':{'control':{'clearEeprom':true},'altitude':0}}
          DENIED      | sendMessage      | {'name':'disconnect','fields':{'messageId':65535}}
          DENIED      | sendMessage      | {'name':'log','fields':{'messageId':65535,'disconnect':true}}
          DENIED      | sendMessage      | {'name':'log','fields':{'messageId':1303,'interval':2}}
          DENIED      | sendMessage      | {'id':1330,'fields':{'apply':{'port1':true},'port1':{'baud':0},'port2':{}}}
          DENIED      | sendMessage      | {'id':1330,'fields':{'apply':{'port1':true},'port1':{'dataBits':7},'port2':{}}}
          DENIED      | sendMessage      | {'id':1330,'fields':{'apply':{'port1':true},'port1':{'parity':'odd'},'port2':{}}}
          """)
  void refusesWithoutWriting(Status status, String command, String arguments) throws Exception {
    Reply reply = receiver.run(command, arguments);
    assertThat(reply.status()).as("%s", reply).isEqualTo(status);
    assertThat(receiver.written).isEmpty();
  }

  @Test
  void cutsCorrectionsIntoWholeWords() throws Exception {
    ZodiacProtocol protocol = new ZodiacProtocol();
    ByteBuffer rtcm = ByteBuffer.allocate(67).put(64, (byte) 0x66).put(65, (byte) 0x59);
    receiver.send(protocol.corrections(rtcm).orElseThrow());
    receiver.send(protocol.corrections(rtcm).orElseThrow());
    assertThat(protocol.corrections(rtcm)).isEmpty();
    assertThat(rtcm.remaining()).isOne();
    assertThat(receiver.written)
        .containsExactly(new Words(1351, 39).frame(), new Words(1351, 8).put(6, 1, 0x5966).frame());
  }

  /** The nth request that the gateway makes, counted from 0, with its words from the seventh. */
  private static byte[] input(int id, int nth, int... words) {
    return new Words(id, 7 + words.length)
        .put(4, 0x0700 | ((FIRST + nth) % 64))
        .put(6, FIRST + nth)
        .put(7, words)
        .frame();
  }

  private static byte[] ack(int id, int nth) {
    return header(id, 0x0200 | ((FIRST + nth) % 64));
  }

  private static byte[] header(int id, int flags) {
    return Arrays.copyOf(new Words(id, 6).put(4, flags).frame(), 10);
  }

  private static byte[] receiverId() {
    return new Words(1011, 59).putText(19, "01.80").putText(29, "11/26/97").frame();
  }

  /** Held altitude is off, the antenna active, and a solution must not assume an altitude. */
  private static byte[] settings(int required) {
    return new Words(1012, 22)
        .put(9, 0x0108, 300, 45, 271, -1, -1, 1 | required, 4, 10_001, 0, 15_000, 0, 4)
        .frame();
  }

  /** The host port is at 9600 8N2. */
  private static byte[] ports() {
    return new Words(1130, 21).put(9, 1, 1, 0, 6, 0, 0, 1, 0, 0, 6).frame();
  }
}
