package navgate.protocol.zodiac.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.InstantSource;
import java.util.Optional;
import navgate.api.command.Reply;
import navgate.api.command.Reply.Status;
import navgate.stream.DatePolicy;
import navgate.stream.Plugins;
import navgate.stream.StreamDecoder;
import navgate.testkit.ScriptedReceiver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected sentences come from the manual's tables. */
class SentenceCommandsTest {
  private static final byte[] RID = "$PRWIRID,12,00.90,12/25/95,0003,*40\r\n".getBytes(US_ASCII);
  private static final byte[] BIT =
      "$PRWIBIT,0001,0000,0000,0000,0000,0000,0,0,15,640,01.02*75\r\n".getBytes(US_ASCII);

  private final ScriptedReceiver receiver = new ScriptedReceiver("nmea", "rockwell", 4800);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          restart        | {} | CONFIRMED | PRWIINIT,A,,,,,,,,,,,,,
          getVersion     | {} | CONFIRMED | PRWIILOG,RID,A,T,0,0
          selfTest       | {} | CONFIRMED | PRWIIBIT,
          setProtocol    | {'protocol':'zodiac'} | CONFIRMED | PRWIIPRO,,RBIN
          setMessageRate | {'message':'RMC','interval':5} | SENT | PRWIILOG,RMC,A,T,5,0
          setMessageRate | {'message':'rockwellChannelStatus','interval':0} | SENT | PRWIILOG,ZCH,V,,,
          initialize     | {'lat':35.5,'lon':139.75,'altHAE':64.131,'time':'1994-05-19T16:23:00Z'} | SENT | PRWIINIT,V,,,3530.000,N,13945.000,E,64.131,,,,,162300,190594
          """)
  void writes(String command, String arguments, Status status, String body) throws Exception {
    Reply reply = receiver.thenAnswers(RID, BIT).run(command, arguments);
    assertThat(reply.status()).as("%s", reply).isEqualTo(status);
    int checksum = body.chars().reduce(0, (a, b) -> a ^ b);
    assertThat(receiver.writtenText()).containsExactly("$%s*%02X\r\n".formatted(body, checksum));
  }

  @Test
  void reportsWhatTheReceiverAnswers() throws Exception {
    receiver.thenAnswers().thenAnswers(RID).thenAnswers(BIT);
    assertThat(receiver.run("getVersion", "{}").result()).containsEntry("firmware", "00.90");
    assertThat(receiver.run("selfTest", "{}").result()).containsEntry("passed", false);
    assertThat(receiver.run("restart", "{}")).isEqualTo(Reply.sent());
  }

  @Test
  void changesTheRateByWayOfBinary() throws Exception {
    receiver.thenAnswers().thenAnswers(new Words(1130, 21).put(9, 1, 0, 0, 5).frame());
    assertThat(receiver.run("setProtocol", "{'protocol':'nmea','baud':9600}"))
        .isEqualTo(Reply.confirmed());
    assertThat(receiver.followed).containsExactly("zodiac 4800", "zodiac 9600", "nmea 9600");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          rockwell | DENIED      | sendMessage    | {'id':'PRWIILOG','fields':{'sentence':'???','enabled':false}}
          rockwell | DENIED      | setMessageRate | {'message':'RMC','interval':0}
          rockwell | INVALID     | setMessageRate | {'message':'???','interval':0}
          rockwell | INVALID     | restart        | {'mode':'cold'}
          ''       | UNSUPPORTED | restart        | {}
          ''       | UNSUPPORTED | sendMessage    | {'name':'rockwellSelfTest'}
          axiom    | UNSUPPORTED | sendMessage    | {'name':'rockwellSelfTest'}
          """)
  void refusesWithoutWriting(String dialect, Status status, String command, String arguments)
      throws Exception {
    ScriptedReceiver other = new ScriptedReceiver("nmea", dialect, 4800);
    assertThat(other.run(command, arguments).status()).isEqualTo(status);
    assertThat(other.written).isEmpty();
  }

  @Test
  void recognisesTheDialectFromOutputsOnly() {
    assertThat(dialectOf(RID)).contains("rockwell");
    assertThat(dialectOf(new Words(1000, 55).frame())).contains("rockwell");
    assertThat(dialectOf(new Words(1011, 59).frame())).contains("rockwell");
    assertThat(dialectOf("$PRWIIPRO,,RBIN*0F\r\n".getBytes(US_ASCII))).isEmpty();
  }

  private static Optional<String> dialectOf(byte[] frame) {
    StreamDecoder decoder =
        new StreamDecoder(
            Plugins.load(SentenceCommandsTest.class.getClassLoader()),
            DatePolicy.asStated(InstantSource.fixed(ScriptedReceiver.NOW)),
            Optional.empty(),
            report -> {});
    decoder.accept(frame, 0, frame.length);
    decoder.finish();
    return decoder.dialect();
  }
}
