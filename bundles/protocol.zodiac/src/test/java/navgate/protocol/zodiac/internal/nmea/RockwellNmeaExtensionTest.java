package navgate.protocol.zodiac.internal.nmea;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import navgate.api.bytes.ByteView;
import navgate.api.message.InvalidMessageException;
import navgate.api.message.Message;
import navgate.api.protocol.Decoder;
import navgate.api.protocol.ProtocolExtension;
import navgate.api.report.Event;
import navgate.api.report.Hardware;
import navgate.testkit.RecordedObservations;
import org.junit.jupiter.api.Test;

class RockwellNmeaExtensionTest {
  private static final String BIT = "$PRWIBIT,0001,0000,0000,0000,0000,0000,0,0,15,640,01.02*75";
  private static final String RID = "$PRWIRID,12,00.90,12/25/95,0003,*40";
  private static final String ZCH =
      "$PRWIZCH,05,F,20,F,04,F,09,F,16,F,06,F,07,6,00,0,24,F,00,0,00,0,00,0*37";

  private final ProtocolExtension extension =
      ServiceLoader.load(ProtocolExtension.class).findFirst().orElseThrow();
  private final RecordedObservations recorder = new RecordedObservations();

  @Test
  void readsTheManualsExamples() throws InvalidMessageException {
    assertThat(fields(BIT))
        .contains(entry("port1Bytes", 15L), entry("port2Bytes", 640L), entry("version", 1.02));
    assertThat(fields(RID))
        .contains(
            entry("channels", 12L),
            entry("options", Map.of("minimizeRom", true, "minimizeRam", true)));
    assertThat(((List<?>) Objects.requireNonNull(fields(ZCH).get("channels"))).get(6))
        .isEqualTo(
            Map.of(
                "prn",
                7L,
                "state",
                Map.of(
                    "used",
                    false,
                    "ephemerisAvailable",
                    true,
                    "tracking",
                    true,
                    "dgpsAvailable",
                    false)));
  }

  @Test
  void writesTheManualsExamples() throws InvalidMessageException {
    assertThat(encode("rockwellSelfTest", Map.of())).startsWith("$PRWIIBIT,*");
    assertThat(encode("rockwellSetProtocol", Map.of())).startsWith("$PRWIIPRO,,RBIN*");
    assertThat(
            encode(
                "rockwellLog",
                Map.of(
                    "sentence",
                    "RMC",
                    "enabled",
                    true,
                    "trigger",
                    "onTime",
                    "interval",
                    5,
                    "offset",
                    0)))
        .startsWith("$PRWIILOG,RMC,A,T,5,0*");
    assertThat(encode("rockwellInitialize", Map.of("reset", true)))
        .startsWith("$PRWIINIT,A,,,,,,,,,,,,,*");
    // The printed example lacks one of the table's two reserved fields.
    assertThat(
            encode(
                "rockwellInitialize",
                Map.of(
                    "reset",
                    false,
                    "lat",
                    33 + 39.65 / 60,
                    "lon",
                    -117 - 51.68 / 60,
                    "altitude",
                    64.131,
                    "speed",
                    0,
                    "speedUnit",
                    "m/s",
                    "heading",
                    0,
                    "headingType",
                    "true",
                    "time",
                    "16:23:38",
                    "date",
                    "1994-05-19")))
        .startsWith("$PRWIINIT,V,,,3339.650,N,11751.680,W,64.131,0.0,M,0.0,T,162338,190594*");
  }

  @Test
  void reportsFirmwareAndSelfTest() {
    assertThat(List.of(decode(RID), decode(BIT), decode(ZCH))).containsOnly(Decoder.Outcome.KNOWN);
    assertThat(seen())
        .containsExactly(
            Map.of("firmware", "00.90", "firmwareDate", "12/25/95"),
            "rockwell",
            Event.of("receiverError", Map.of("error", "romFailure")),
            Map.of(
                "selfTest",
                Map.of("rom", false, "ram", true, "eeprom", true, "dsp", true, "rtc", true)),
            "rockwell",
            "rockwell");
  }

  @Test
  void reportsNothingOfOtherShortOrEmptySentences() {
    assertThat(decode("$PRWIXYZ,1")).isEqualTo(Decoder.Outcome.UNKNOWN);
    assertThat(decode("$PRWIBIT,0001")).isEqualTo(Decoder.Outcome.DAMAGED);
    assertThat(seen()).isEmpty();
    assertThat(decode("$PRWIBIT,,,,,,,,,,,")).isEqualTo(Decoder.Outcome.KNOWN);
    assertThat(seen()).containsExactly("rockwell");
  }

  private Map<String, Object> fields(String sentence) throws InvalidMessageException {
    byte[] frame = sentence.getBytes(US_ASCII);
    Message message =
        extension.catalog().describe(ByteView.of(frame), Optional.empty()).orElseThrow();
    assertThat(encode(message.name(), message.fields())).isEqualTo(sentence + "\r\n");
    return message.fields();
  }

  private String encode(String name, Map<String, Object> fields) throws InvalidMessageException {
    return new String(
        extension.catalog().encode(Message.named("nmea", name, fields), Optional.empty()),
        US_ASCII);
  }

  private List<Object> seen() {
    return recorder.seen().stream()
        .map(stated -> stated instanceof Hardware hardware ? hardware.facts() : stated)
        .toList();
  }

  private Decoder.Outcome decode(String sentence) {
    return extension.newDecoder(recorder).decode(ByteView.of(sentence.getBytes(US_ASCII)));
  }
}
