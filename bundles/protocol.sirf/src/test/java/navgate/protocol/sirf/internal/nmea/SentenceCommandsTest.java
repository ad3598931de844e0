package navgate.protocol.sirf.internal.nmea;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static navgate.api.command.Reply.Status.CONFIRMED;
import static navgate.api.command.Reply.Status.DENIED;
import static navgate.api.command.Reply.Status.INVALID;
import static navgate.api.command.Reply.Status.SENT;
import static navgate.api.command.Reply.Status.UNSUPPORTED;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import navgate.api.command.Reply;
import navgate.json.InvalidJsonException;
import navgate.testkit.ScriptedReceiver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The sentences are written out from the TIM, GPS-MS1 and Axiom manuals' tables and examples. */
class SentenceCommandsTest {
  private static final byte[] VTG = line("GPVTG,309.62,T,,M,0.13,N,0.2,K");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      sirf-gsw ublox-tim | restart | {} | PSRF101,0,0,0,0,0,0,12,1
      ublox-ms1 axiom | restart | {'mode':'hot'} | PSRF101,0,0,0,0,0,0,12,0
      all | restart | {'mode':'warm'} | PSRF101,0,0,0,0,0,0,12,2
      all | restart | {'mode':'cold'} | PSRF101,0,0,0,0,0,0,12,4
      sirf-gsw ublox-tim | initialize | {'lat':37.3875111,'lon':-121.97232,'time':'2017-04-25T18:02:21Z'} | PSRF104,37.3875111,-121.97232,0,0,237759,1946,12,3
      ublox-ms1 axiom | initialize | {'lat':37.3875111,'lon':-121.97232,'time':'2017-04-25T18:02:21Z'} | PSRF104,37.3875111,-121.97232,0,0,237759,922,12,3
      ublox-tim | initialize | {'lat':-47.5,'lon':8,'altHAE':499.6} | PSRF104,-47.5,8,500,0,277585,2408,12,3
      all | setMessageRate | {'message':'VTG','interval':1} | PSRF103,05,00,01,01
      all | setMessageRate | {'message':'trackAndSpeed','interval':0} | PSRF103,05,00,00,01
      ublox-tim | setMessageRate | {'message':'PSRF161','interval':255} | PSRF103,09,00,255,01
      ublox-tim | setDatum | {'name':'wgs84'} | PSRF106,216
      axiom | setDatum | {'name':'wgs84'} | PSRF106,217,0.0,0.0,0,0,0
      axiom | setDatum | {'name':'tokyo-mean'} | PSRF106,208,0.0,0.0,0,0,0
      ublox-tim axiom | setPowerMode | {'mode':'trickle'} | PSRF107,0,200,200
      ublox-tim axiom | setPowerMode | {'mode':'trickle','interval':3,'onTime':300} | PSRF107,0,100,300
      ublox-tim | setPowerMode | {'mode':'trickle','interval':10,'onTime':500} | PSRF107,0,50,500
      ublox-tim axiom | setPowerMode | {'mode':'full'} | PSRF107,0,1000,200
      ublox-tim | setPowerMode | {'mode':'pushToFix'} | PSRF107,1,10,200
      axiom | setPowerMode | {'mode':'pushToFix','interval':2} | PSRF107,1,100,200
      all | sendMessage | {'id':'PSRF100','fields':{'protocol':'sirf','baud':9600}} | PSRF100,0,9600,8,1,0
      all | sendMessage | {'id':'PSRF102','fields':{'baud':9600,'dataBits':7}} | PSRF102,9600,7,1,0
      """)
  void sends(String dialects, String command, String arguments, String body)
      throws InvalidJsonException {
    for (ScriptedReceiver receiver : receivers(dialects)) {
      assertThat(receiver.run(command, arguments)).isEqualTo(Reply.sent());
      assertThat(receiver.written).containsExactly(line(body));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      setBaud | {'baud':38400} | PSRF100,1,38400,8,1,0 | nmea 38400
      setProtocol | {'protocol':'sirf','baud':9600} | PSRF100,0,9600,8,1,0 | sirf 9600
      setProtocol | {'protocol':'sirf'} | PSRF100,0,19200,8,1,0 | sirf 19200
      """)
  void follows(String command, String arguments, String body, String setting)
      throws InvalidJsonException {
    for (ScriptedReceiver receiver : receivers("all")) {
      assertThat(receiver.run(command, arguments)).isEqualTo(Reply.confirmed());
      assertThat(receiver.written).containsExactly(line(body));
      assertThat(receiver.followed).containsExactly(setting);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      all | setBaud | {'baud':19200} | CONFIRMED
      all | setProtocol | {'protocol':'nmea'} | CONFIRMED
      all | setBaud | {'baud':57600} | INVALID
      sirf-gsw ublox-tim ublox-ms1 | setProtocol | {'protocol':'axiom'} | INVALID
      all | initialize | {'lat':0,'lon':0,'time':'1970-01-01T00:00:00Z'} | INVALID
      all | setMessageRate | {'message':'GGA','interval':256} | INVALID
      sirf-gsw ublox-ms1 axiom | setMessageRate | {'message':'ZDA','interval':1} | INVALID
      ublox-tim axiom | setDatum | {'name':'tokio'} | INVALID
      axiom | setDatum | {'name':'tokyo-korea'} | UNSUPPORTED
      sirf-gsw ublox-ms1 | setDatum | {'name':'wgs84'} | UNSUPPORTED
      sirf-gsw ublox-ms1 | setPowerMode | {'mode':'full'} | UNSUPPORTED
      ublox-tim axiom | setPowerMode | {'mode':'trickle','onTime':700} | INVALID
      ublox-tim axiom | setPowerMode | {'mode':'full','interval':2} | INVALID
      ublox-tim axiom | setPowerMode | {'mode':'pushToFix','interval':5} | INVALID
      ublox-ms1 axiom | factoryReset | {} | UNSUPPORTED
      """)
  void writesNothing(String dialects, String command, String arguments, Reply.Status status)
      throws InvalidJsonException {
    for (ScriptedReceiver receiver : receivers(dialects)) {
      assertThat(receiver.run(command, arguments).status()).isEqualTo(status);
      assertThat(receiver.written).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      sirf-gsw ublox-tim | factoryReset | {} | PSRF101,0,0,0,0,0,0,12,8
      sirf-gsw ublox-tim | sendMessage | {'name':'initialize','fields':{'reset':'factory'}} | PSRF101,0,0,0,0,0,0,12,8
      sirf-gsw ublox-tim | sendMessage | {'id':'PSRF104','fields':{'latitude':1,'longitude':2,'reset':'factory'}} | PSRF104,1,2,0,0,0,0,12,8
      ublox-tim | sendMessage | {'name':'flashUpdate'} | PSRF108
      axiom | setProtocol | {'protocol':'axiom'} | PSRF100,2,19200,8,1,0
      axiom | sendMessage | {'id':'PSRF100','fields':{'protocol':'axiom','baud':9600}} | PSRF100,2,9600,8,1,0
      all | sendMessage | {'id':'PSRF100','fields':{'protocol':'nmea','baud':4800,'dataBits':7}} | PSRF100,1,4800,7,1,0
      all | sendMessage | {'id':'PSRF100','fields':{'protocol':'nmea','baud':4800,'stopBits':0}} | PSRF100,1,4800,8,0,0
      all | sendMessage | {'id':'PSRF100','fields':{'protocol':'sirf','baud':4800,'parity':'even'}} | PSRF100,0,4800,8,1,2
      axiom | sendMessage | {'id':'PSRF106','fields':{'datum':0}} | PSRF106,0,0.0,0.0,0,0,0
      """)
  void needsPermission(String dialects, String command, String arguments, String body)
      throws InvalidJsonException {
    for (ScriptedReceiver receiver : receivers(dialects)) {
      assertThat(receiver.run(command, arguments).status()).isEqualTo(DENIED);
      assertThat(receiver.written).isEmpty();
      assertThat(receiver.allowingDestructive().run(command, arguments).status().isSuccess())
          .isTrue();
      assertThat(receiver.written).containsExactly(line(body));
    }
  }

  @Test
  void offersNothingToAReceiverThatCouldBeAnybodys() throws InvalidJsonException {
    assertThat(new SirfNmeaExtension().commands(Optional.of("zodiac"))).isEmpty();
    ScriptedReceiver receiver = new ScriptedReceiver("nmea", "", 4800);
    Reply reply = receiver.run("restart", "{}");
    assertThat(reply.status()).isEqualTo(UNSUPPORTED);
    assertThat(reply.error().orElseThrow()).contains("set the receiver's dialect");
    assertThat(receiver.written).isEmpty();
  }

  @Test
  void refusesWhatThePortsSpeedRulesOut() throws InvalidJsonException {
    assertThat(
            new ScriptedReceiver("nmea", "ublox-tim", 9600)
                .run("setPowerMode", "{'mode':'trickle'}")
                .status())
        .isEqualTo(UNSUPPORTED);
    assertThat(
            new ScriptedReceiver("nmea", "sirf-gsw", 57_600)
                .run("setProtocol", "{'protocol':'sirf'}")
                .status())
        .isEqualTo(INVALID);
  }

  @Test
  void keepsTrackOfTheDatum() throws InvalidJsonException {
    ScriptedReceiver receiver =
        new ScriptedReceiver("nmea", "ublox-tim", 4800).allowingDestructive();
    receiver.run("setDatum", "{'name':'tokyo-japan'}");
    assertThat(receiver.assumedDatum()).contains("tokyo-japan");
    receiver.run("sendMessage", "{'id':'PSRF106','fields':{'datum':207}}");
    assertThat(receiver.assumedDatum()).contains("tokyo-okinawa");
    receiver.run("factoryReset", "{}");
    assertThat(receiver.assumedDatum()).contains("wgs84");
  }

  @Test
  void confirmsARateOnlyIfANewSentenceKeepsComing() throws InvalidJsonException {
    byte[] first = line("GPGSV,2,1,05,07,79,048,42,02,51,062,43,26,36,256,42,27,27,138,42");
    byte[] second = line("GPGSV,2,2,05,09,23,313,42");
    assertThat(rate(receiver().thenAnswers(VTG, VTG), "VTG")).isEqualTo(CONFIRMED);
    assertThat(rate(receiver().thenAnswers(VTG), "VTG")).isEqualTo(SENT);
    assertThat(rate(receiver().thenAnswers(first, second, first), "GSV")).isEqualTo(CONFIRMED);
    assertThat(rate(receiver().thenAnswers(first, second), "GSV")).isEqualTo(SENT);
  }

  @Test
  void aSentenceThatWasAlreadyComingProvesNothing() throws InvalidJsonException {
    ScriptedReceiver receiver = receiver().thenAnswers(VTG).thenAnswers(VTG, VTG);
    receiver.run("restart", "{}");
    assertThat(rate(receiver, "VTG")).isEqualTo(SENT);
  }

  private static Reply.Status rate(ScriptedReceiver receiver, String id)
      throws InvalidJsonException {
    return receiver.run("setMessageRate", "{'message':'" + id + "','interval':1}").status();
  }

  private static ScriptedReceiver receiver() {
    return new ScriptedReceiver("nmea", "sirf-gsw", 4800);
  }

  private static List<ScriptedReceiver> receivers(String dialects) {
    return Stream.of(dialects.replace("all", "sirf-gsw ublox-tim ublox-ms1 axiom").split(" ", -1))
        .map(dialect -> new ScriptedReceiver("nmea", dialect, 19_200))
        .toList();
  }

  private static byte[] line(String body) {
    return "$%s*%02X\r\n"
        .formatted(body, body.chars().reduce(0, (a, b) -> a ^ b))
        .getBytes(US_ASCII);
  }
}
