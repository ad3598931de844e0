package navgate.gpsd.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static navgate.gpsd.internal.Samples.FIX;
import static navgate.gpsd.internal.Samples.SKY;
import static navgate.gpsd.internal.Samples.json;
import static navgate.gpsd.internal.Samples.state;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navgate.api.report.Antenna;
import navgate.api.report.Constellation;
import navgate.api.report.FixMode;
import navgate.api.report.Hardware;
import navgate.api.report.Link;
import navgate.api.report.Measures;
import navgate.api.report.Position;
import navgate.api.report.Report;
import navgate.api.report.Sky;
import navgate.api.report.UtcTime;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConversationsTest {
  private static final String DEVICE =
      "{'class':'DEVICE','path':'/dev/a','driver':'sirf','activated':'2026-01-02T03:04:05.000Z','flags':1,'native':1,'bps':4800,'parity':'N','stopbits':1}";
  private static final String TPV =
      "{'class':'TPV','device':'/dev/a','mode':3,'status':2,'time':'2026-01-02T03:04:05.000Z','lat':47.5,'lon':-8.25,'altHAE':500.0,'altMSL':452.0,'speed':11.1,'alt':452.0,'geoidSep':48.0}";
  private static final String VIEW =
      "{'class':'SKY','device':'/dev/a','hdop':1.2,'nSat':2,'uSat':1,'satellites':[{'PRN':7,'gnssid':0,'svid':7,'az':48.0,'el':79.0,'ss':42.0,'used':true},{'PRN':311,'gnssid':2,'svid':11,'ss':30.0,'used':false}]}";

  private final Conversations conversations = Samples.conversations();
  private final RequestSplitter splitter = new RequestSplitter();
  private final Recorder peer = new Recorder();

  private static final class Recorder implements Peer {
    final List<String> lines = new ArrayList<>();
    private Watch watch = Watch.OFF;

    @Override
    public Watch watch() {
      return watch;
    }

    @Override
    public void watch(Watch next) {
      watch = next;
    }

    @Override
    public void send(String line) {
      lines.add(line.replace('"', '\''));
    }
  }

  @BeforeEach
  void plugIn() {
    assertThat(report("a", state(Link.LOCKED, "/dev/a"))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "?WATCH={'enable':true,'json':true};\r\n",
        "?WATCH={'json':true,'class':'WATCH','enable':true}\n",
        "?WATCH={'json':true,'x':'\\';}'}"
      })
  void streamsAfterAWatch(String request) throws Exception {
    assertThat(ask(request))
        .containsExactly(
            "{'class':'DEVICES','devices':[" + DEVICE + "]}",
            "{'class':'WATCH','enable':true,'json':true,'nmea':false,'raw':0,'scaled':false,'timing':false,'split24':false,'pps':false}");
    assertThat(report("a", FIX, SKY)).containsExactly(TPV, VIEW);
    ask("?WATCH={'enable':false};");
    assertThat(report("a", FIX, SKY)).isEmpty();
  }

  @Test
  void rendersABinaryReceiverAsNmea() throws Exception {
    ask("?WATCH={'nmea':true};");
    assertThat(report("a", FIX, SKY))
        .map(line -> line.substring(0, line.indexOf('*')))
        .containsExactly(
            "$GPGGA,030405.000,4730.000000,N,00815.000000,W,2,,,452.00,M,48.00,M,,",
            "$GPRMC,030405.000,A,4730.000000,N,00815.000000,W,21.58,,020126,,,D",
            "$GPGSA,A,3,,,,,,,,,,,,,,,",
            "$GPGSV,1,1,01,07,79,048,42",
            "$GAGSV,1,1,01,11,,,30");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "/dev/a"})
  void watchesOneDevice(String device) throws Exception {
    ask("?WATCH={'json':true,'device':'" + device + "'};");
    assertThat(report("b", state(Link.LOCKED, "/dev/b"), FIX)).isEmpty();
    assertThat(report("a", FIX)).containsExactly(TPV);
  }

  @Test
  void pollsWhatIsWatchedAndForgetsALostReceiver() throws Exception {
    String head = "{'class':'POLL','time':'2026-01-02T03:04:05.000Z',";
    assertThat(ask("?POLL;")).containsExactly(head + "'active':0,'tpv':[],'gst':[],'sky':[]}");
    ask("?WATCH={'enable':true};");
    assertThat(report("a", FIX, SKY)).isEmpty();
    assertThat(ask("?POLL;?DEVICE\n"))
        .containsExactly(
            head + "'active':1,'tpv':[" + TPV + "],'gst':[],'sky':[" + VIEW + "]}", DEVICE);
    report("a", state(Link.SILENT, "/dev/a"), state(Link.LOCKED, "/dev/a"));
    assertThat(ask("?POLL;")).containsExactly(head + "'active':1,'tpv':[],'gst':[],'sky':[]}");
  }

  @Test
  void pollOfManyReceiversFitsALineAndKeepsThePositions() throws Exception {
    Sky full =
        new Sky(Optional.empty(), Map.of(), Collections.nCopies(30, SKY.satellites().get(0)));
    IntStream.range(0, 32)
        .forEach(i -> report("r" + i, state(Link.LOCKED, "/dev/r" + i), FIX, full));
    ask("?WATCH={};");
    String poll = ask("?POLL;").get(0);
    assertThat(poll).hasSizeLessThanOrEqualTo(10_238);
    assertThat(poll.split("'TPV'", -1)).hasSize(33);
  }

  @Test
  void announcesEachChangeOfADeviceOnce() throws Exception {
    ask("?WATCH={'json':true};");
    assertThat(
            report(
                "a",
                state(Link.LOCKED, "/dev/a"),
                state(Link.ABSENT, "/dev/a"),
                state(Link.PROBING, "/dev/a"),
                state(Link.LOCKED, "/dev/a")))
        .containsExactly("{'class':'DEVICE','path':'/dev/a','activated':0}", DEVICE);
  }

  @Test
  void tellsOfAnAntennaFaultWithoutAFixOrADate() throws Exception {
    ask("?WATCH={'json':true};");
    Position none =
        Position.builder("sirf", FixMode.NO_FIX, new Measures())
            .time(UtcTime.withoutDate(0), false)
            .build();
    assertThat(report("a", Hardware.of(Hardware.ANTENNA, Antenna.OPEN), none))
        .containsExactly("{'class':'TPV','device':'/dev/a','mode':1,'ant':3}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ?FOO;                    | unknown request '?FOO'
      ?WATCH=[];               | ?WATCH: not a JSON object
      ?WATCH={'json':1}        | ?WATCH: json must be true or false
      ?WATCH={'device':1}      | ?WATCH: device must be a string
      ?WATCH={'device':'x'}    | ?WATCH: no such device: x
      ?WATCH={'raw':2}         | ?WATCH: raw bytes are not served; ask for nmea or json
      ?DEVICE={'bps':9600}     | ?DEVICE: this server is read-only; use Navgate's commands to change a receiver
      """)
  void namesWhatIsWrong(String request, String message) throws Exception {
    assertThat(ask(request)).last().isEqualTo("{'class':'ERROR','message':'" + message + "'}");
  }

  @ParameterizedTest
  @CsvSource({
    "SBAS,46,1,133,133",
    "SBAS,120,1,120,120",
    "GLONASS,70,6,6,70",
    "GLONASS,6,6,6,70",
    "BEIDOU,205,3,5,405",
    "QZSS,1,5,1,193"
  })
  void numbersSatellitesAsGpsdDoes(
      Constellation system, int stated, int gnssid, int svid, int prn) {
    assertThat(SatelliteId.of(system, stated)).isEqualTo(new SatelliteId(gnssid, svid, prn));
  }

  @Property(tries = 200, seed = "2947")
  void answersAnyTextWithOnePrintableError(@ForAll String text) {
    peer.lines.clear();
    conversations.answer("?WATCH=[" + text, peer);
    assertThat(peer.lines)
        .singleElement()
        .asString()
        .matches("\\{'class':'ERROR','message':'[ -~]+'}");
  }

  private List<String> ask(String requests) throws BadRequestException {
    peer.lines.clear();
    for (byte next : json(requests).getBytes(UTF_8)) {
      splitter.add(next).ifPresent(request -> conversations.answer(request, peer));
    }
    return peer.lines;
  }

  private List<String> report(String receiver, Report... reports) {
    peer.lines.clear();
    Stream.of(reports).forEach(report -> conversations.announce(receiver, report, List.of(peer)));
    return peer.lines;
  }
}
