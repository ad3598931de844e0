package navgate.simulator.internal.firmware;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import navgate.api.message.InvalidMessageException;
import navgate.api.message.Message;
import navgate.api.report.Antenna;
import navgate.geodesy.Datums;
import navgate.geodesy.Geodetic;
import navgate.simulator.Route;
import navgate.simulator.Uart;
import navgate.stream.Catalogs;
import navgate.stream.Plugins;
import org.junit.jupiter.api.Test;

/** Commands go in as bytes, the manuals' own where they print some, on a clock that is stepped. */
class DeviceTest {
  private static final Plugins PLUGINS = Plugins.load(DeviceTest.class.getClassLoader());
  private static final String MASK_15_5 = "a0a200058b0032009b0158b0b3";

  private Instant now = Instant.parse("2026-01-02T03:04:05Z");
  private Device device = built("sirf");

  private Device built(String protocol) {
    return new Device(PLUGINS, protocol, Uart.at(9600), Route.DEFAULT, now);
  }

  private byte[] said() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (var next = device.next(now); next.isPresent(); next = device.next(now)) {
      bytes.writeBytes(next.get().bytes().copy());
    }
    return bytes.toByteArray();
  }

  private List<Request> messages(byte[] bytes) {
    return new Ear(PLUGINS).hear(bytes, device.protocol(), device.make.dialect());
  }

  private String hex(String frame) {
    device.hear(HexFormat.of().parseHex(frame), now);
    return HexFormat.of().formatHex(said());
  }

  private String sentence(String line) {
    device.hear((line + "\r\n").getBytes(ISO_8859_1), now);
    return new String(said(), ISO_8859_1);
  }

  private List<Request> send(String id, Map<String, Object> fields) throws InvalidMessageException {
    Message message = new Draft().setAll(fields).toMessage(device.protocol(), id);
    device.hear(new Catalogs(PLUGINS).encode(message, device.make.dialect()), now);
    return messages(said());
  }

  private List<Request> after(int seconds) {
    now = now.plusSeconds(seconds);
    device.epoch(now, Antenna.OK);
    return messages(said());
  }

  private static Request only(String id, List<Request> messages) {
    List<Request> found = messages.stream().filter(message -> message.id().equals(id)).toList();
    assertThat(found).as(id).hasSize(1);
    return found.get(0);
  }

  @Test
  void aMaskIsAcknowledgedReportedAndApplied() throws Exception {
    assertThat(hex(MASK_15_5)).isEqualTo("a0a200020b8b0096b0b3");
    assertThat(only("19", send("152", Map.of())).number("elevationMask")).isEqualTo(15.5);
    assertThat(device.solution().sky()).allMatch(c -> c.used() == (c.elevation() > 15));

    send("140", Map.of("navigation", 50));
    assertThat(only("2", after(1)).text("mode1.fixType")).isEqualTo("none");
  }

  @Test
  void whatIsOutOfRangeOrUnknownIsRefused() {
    assertThat(hex("a0a200058b003204b00171b0b3")).isEqualTo("a0a200020c8b0097b0b3");
    assertThat(hex("a0a20001f000f0b0b3")).isEqualTo("a0a200020cf000fcb0b3");
    assertThat(device.elevationMask()).isEqualTo(7.5);
  }

  @Test
  void aColdStartLosesTheFixAndAFactoryResetTheSettings() throws Exception {
    hex(MASK_15_5);
    send("128", Map.of("reset", Map.of("clearMemory", true)));
    assertThat(only("41", after(5)).text("mode.fixType")).isEqualTo("none");
    assertThat(only("41", after(1)).text("mode.fixType")).isEqualTo("fourOrMoreSatellites");
    assertThat(device.elevationMask()).isEqualTo(15.5);

    assertThat(only("255", send("128", Map.of("reset", Map.of("factoryReset", true)))).text("text"))
        .isEqualTo("Version: 2.1.0R01264 BW A");
    assertThat(device.elevationMask()).isEqualTo(7.5);
  }

  @Test
  void settingsOutliveASwitchOfProtocol() throws Exception {
    hex(MASK_15_5);
    send("129", Map.of("baud", 4800, "gga", 1, "gll", 1, "vtg", 1, "zda", 1, "gsv", 0));
    assertThat(device.uart()).isEqualTo(Uart.at(4800));
    assertThat(after(1))
        .extracting(Request::id)
        .contains("GLL", "VTG", "ZDA")
        .doesNotContain("GSV");
    assertThat(sentence("$PSRF103,00,01,00,01*25")).startsWith("$GPGGA,030406");

    sentence("$PSRF100,0,9600,8,1,0*0C");
    assertThat(only("19", send("152", Map.of())).number("elevationMask")).isEqualTo(15.5);
  }

  @Test
  void inTricklePowerItIsDeafBetweenFixes() throws Exception {
    send("151", Map.of("dutyCycle", 10, "onTime", 200));
    assertThat(only("18", after(1)).isSet("okToSend")).isFalse();
    assertThat(hex(MASK_15_5)).isEmpty();
    assertThat(after(1).get(0).fields()).isEqualTo(Map.of("okToSend", true));
    assertThat(hex(MASK_15_5)).isEqualTo("a0a200020b8b0096b0b3");
  }

  @Test
  void nmeaHasItsOwnOkToSendAndLosesItsFixToo() throws Exception {
    device = built("nmea");
    send("PSRF101", Map.of("reset", "cold"));
    assertThat(only("GGA", after(1)).fields())
        .containsEntry("quality", "invalid")
        .doesNotContainKey("lat");
    after(5);
    send("PSRF107", Map.of("dutyCycle", 10, "onTime", 200));
    assertThat(only("PSRF150", after(1)).isSet("ready")).isFalse();
  }

  @Test
  void sirfPollsAreAnswered() throws Exception {
    List<Request> almanacs = send("146", Map.of());
    assertThat(almanacs).hasSize(33);
    assertThat(almanacs.get(32).message().derived()).containsEntry("checksumValid", true);
    assertThat(send("147", Map.of())).hasSize(1 + device.solution().usedPrns().size());
    Map<String, Object> ephemeris = send("147", Map.of()).get(1).message().derived();
    assertThat(ephemeris)
        .extractingByKeys("week", "toe")
        .map(n -> ((Number) n).intValue())
        .containsExactly(351, 443_056);
    assertThat(send("144", Map.of())).extracting(Request::id).containsExactly("11", "7");
    assertThat(send("166", Map.of("mode", "sendNow", "messageId", 13, "period", 0)))
        .extracting(Request::id)
        .containsExactly("11", "13");
    send("166", Map.of("messageId", 4, "period", 0));
    assertThat(after(1)).extracting(Request::id).containsExactly("100", "2", "41");
  }

  @Test
  void commandsWithDefaultValuesAreAcceptedAndCanBeReportedBack() throws Exception {
    for (String id : List.of("132", "136", "137", "138", "167", "189", "191", "193")) {
      assertThat(send(id, Map.of()).get(0).id()).as(id).isEqualTo("11");
      only("19", send("152", Map.of()));
    }
  }

  @Test
  void theFlashLogIsReadAndErased() throws Exception {
    Request info = only("124", send("187", Map.of()));
    assertThat(info.integer("usedSize")).isEqualTo(60 * 16);
    assertThat(
            only("121", send("184", Map.of("address", info.integer("usedAddress")))).text("data"))
        .startsWithIgnoringCase(HexFormat.of().toHexDigits((int) now.getEpochSecond() - 600));
    only("123", send("182", Map.of("sector", "allUsed")));
    assertThat(only("122", send("186", Map.of("sector", 8))).integer("free")).isEqualTo(65_536);
  }

  @Test
  void aZodiacRepliesOnlyAsAsked() throws Exception {
    device = built("zodiac");
    assertThat(send("1212", Map.of("elevationMask", 0.25))).isEmpty();
    assertThat(only("1012", send("query", Map.of("messageId", 1012))).number("elevationMask"))
        .isEqualTo(0.25);
    assertThat(send("query", Map.of("messageId", 1011, "requestAck", true)))
        .extracting(Request::id)
        .containsExactly("ack", "1011");
    only("nak", send("connect", Map.of("messageId", 9, "requestNak", true)));
    only("1130", send("query", Map.of("messageId", 1130)));
    only("1100", send("1300", Map.of()));
    send("disconnect", Map.of("messageId", 65_535));
    send("log", Map.of("messageId", 1002, "connect", true));
    assertThat(after(1)).extracting(Request::id).containsExactly("1002");

    send("1331", Map.of("protocol", "nmea"));
    assertThat(after(1)).extracting(Request::id).contains("GGA", "PRWIZCH");
    assertThat(send("PRWIIBIT", Map.of()))
        .extracting(Request::id)
        .containsExactly("PRWIBIT", "PRWIRID");
  }

  @Test
  void aDatumMovesTheCoordinates() throws Exception {
    device = built("nmea");
    int tokyo = Datums.codeOf(Datums.Numbering.UBLOX, "tokyo-japan").orElseThrow();
    send("PSRF106", Map.of("datum", tokyo));
    Request gga = only("GGA", after(1));
    Geodetic local = new Geodetic(gga.number("lat"), gga.number("lon"), 500);
    Geodetic truth = Route.DEFAULT.at(now).place();
    assertThat(Math.abs(local.lon() - truth.lon())).isGreaterThan(0.001);
    assertThat(Datums.named("tokyo-japan").orElseThrow().toWgs84(local).lon())
        .isCloseTo(truth.lon(), within(1e-5));
  }

  @Test
  void anAxiomLoggerIsSilentUntilAskedAndKeepsLogging() throws Exception {
    device = built("axiom");
    assertThat(after(10)).isEmpty();
    assertThat(only("LS", send("RL", Map.of())).integer("records")).isEqualTo(61);
    List<Request> history = send("RP", Map.of());
    assertThat(only("SC", history).integer("sequence")).isEqualTo(61);
    assertThat(history.get(61).groups("records").get(0).number("latitude"))
        .isCloseTo(Route.DEFAULT.at(now).place().lat(), within(1e-7));
    only("FO", send("CH", Map.of()));
    assertThat(only("LS", send("RL", Map.of())).integer("records")).isZero();
  }
}
