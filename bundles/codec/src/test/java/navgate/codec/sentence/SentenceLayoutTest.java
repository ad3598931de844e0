package navgate.codec.sentence;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static navgate.codec.Declaration.input;
import static navgate.codec.sentence.Fields.code;
import static navgate.codec.sentence.Fields.date;
import static navgate.codec.sentence.Fields.decimal;
import static navgate.codec.sentence.Fields.flags;
import static navgate.codec.sentence.Fields.group;
import static navgate.codec.sentence.Fields.hex;
import static navgate.codec.sentence.Fields.integer;
import static navgate.codec.sentence.Fields.latitude;
import static navgate.codec.sentence.Fields.longitude;
import static navgate.codec.sentence.Fields.reserved;
import static navgate.codec.sentence.Fields.text;
import static navgate.codec.sentence.Fields.time;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import navgate.api.bytes.ByteView;
import navgate.api.message.Catalog;
import navgate.api.message.InvalidMessageException;
import navgate.api.message.Message;
import navgate.codec.DeclaredCatalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The sentences are the examples of the u-blox TIM and Zodiac manuals. */
class SentenceLayoutTest {
  private static final Catalog CATALOG =
      new DeclaredCatalog(
          "nmea",
          new SentenceEnvelope(),
          List.of(
              input(
                  "PSRF103",
                  "rate",
                  "",
                  SentenceLayout.of(
                      integer("sentence").digits(2).names("GGA", "GLL", "GSA", "GSV", "RMC", "VTG"),
                      integer("query").digits(2).bool().orElse(false),
                      integer("rate").digits(2).unit("s").range(0, 255),
                      integer("checksum").digits(2).bool().orElse(true))),
              input(
                  "PSRF107",
                  "power",
                  "",
                  SentenceLayout.of(
                      integer("pushToFix").bool(),
                      decimal("duty").per(10),
                      integer("onTime").oneOf(200, 300))),
              input("PSRF108", "flash", "", SentenceLayout.of()),
              input(
                  "PRWIINIT",
                  "init",
                  "",
                  SentenceLayout.sparse(
                      code("reset").bool("A", "V"),
                      reserved(),
                      latitude("lat", 3),
                      longitude("lon", 3),
                      time("time"),
                      date("date"))),
              input(
                  "PRWIRID",
                  "id",
                  "",
                  SentenceLayout.of(
                      integer("channels"),
                      decimal("version").digits(2).decimals(2),
                      text("built", 8),
                      hex("options").digits(4),
                      reserved())),
              input(
                  "PRWIZCH",
                  "channels",
                  "",
                  SentenceLayout.of(
                      group(
                              "channels",
                              integer("prn").digits(2),
                              flags("status", 1, "used", "ephemeris", "tracked", "dgps"))
                          .repeated(2)))));

  @Test
  void encodesTheManualsExamples() throws InvalidMessageException {
    assertThat(encode("rate", Map.of("sentence", "VTG", "rate", 1)))
        .isEqualTo("$PSRF103,05,00,01,01*20\r\n");
    assertThat(encode("power", Map.of("pushToFix", false, "duty", 20, "onTime", 200)))
        .isEqualTo("$PSRF107,0,200,200*3D\r\n");
    assertThat(encode("flash", Map.of())).isEqualTo("$PSRF108*2E\r\n");
    assertThat(
            encode("id", Map.of("channels", 12, "version", 0.9, "built", "12/25/95", "options", 3)))
        .isEqualTo("$PRWIRID,12,00.90,12/25/95,0003,*40\r\n");
    assertThat(
            encode(
                "init",
                Map.of(
                    "reset",
                    false,
                    "lat",
                    33.660833,
                    "lon",
                    -117.861333,
                    "time",
                    "16:23:38",
                    "date",
                    "1994-05-19")))
        .startsWith("$PRWIINIT,V,,3339.650,N,11751.680,W,162338,190594*");
  }

  @Test
  void carriesRoundedMinutesIntoTheDegrees() throws InvalidMessageException {
    assertThat(encode("init", Map.of("lat", -8.9999999, "lon", 0.01)))
        .startsWith("$PRWIINIT,,,0900.000,S,00000.600,E,,*");
  }

  @Test
  void namesTheBitsOfRepeatedGroups() {
    Message message = describe("$PRWIZCH,07,6,,");
    Map<String, Boolean> status =
        Map.of("used", false, "ephemeris", true, "tracked", true, "dgps", false);
    assertThat(message.fields())
        .isEqualTo(Map.of("channels", List.of(Map.of("prn", 7L, "status", status))));
    assertThat(message.wire()).isEqualTo(Map.of("checksum", "none"));
  }

  @Test
  void keepsASpellingOnlyWhileItsValueIsUnchanged() throws InvalidMessageException {
    Message read = describe("$PSRF103,5,00,001,01");
    assertThat(read.wire()).containsEntry("spelling", Map.of("sentence", "5", "rate", "001"));
    Map<String, Object> changed = new HashMap<>(read.fields());
    changed.put("rate", 2);
    assertThat(encode("rate", changed, read.wire())).isEqualTo("$PSRF103,5,00,02,01\r\n");
  }

  @Test
  void refusalsNameTheFieldAndWhatItAccepts() {
    assertThatThrownBy(() -> encode("rate", Map.of("sentence", "GGA", "rate", 256)))
        .hasMessage("rate: rate must be a whole number from 0 to 255 s, not 256");
    assertThatThrownBy(() -> encode("rate", Map.of("rate", 1)))
        .hasMessageContaining("sentence is missing: give one of GGA, GLL");
    assertThatThrownBy(() -> encode("flash", Map.of("now", true)))
        .hasMessageContaining("\"now\" is not a field");
    assertThatThrownBy(() -> encode("init", Map.of("lat", -90.1)))
        .hasMessageContaining("lat must be a number from -90 to 90 deg");
    assertThatThrownBy(() -> encode("init", Map.of("time", "24:00:00")))
        .hasMessageContaining("time must be a time of day");
    assertThatThrownBy(() -> encode("init", Map.of("date", "2080-01-01")))
        .hasMessageContaining("date must be a date from 1980-01-01 to 2079-12-31");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a,b", "a*00", "$PSRF108", "a\r\n", "a\0", "\u0141"})
  void textStaysInItsField(String text) {
    Map<String, Object> fields = Map.of("channels", 12, "version", 1, "built", text, "options", 0);
    assertThatThrownBy(() -> encode("id", fields)).hasMessageContaining("built must be printable");
    assertThatThrownBy(() -> encode("id", fields, Map.of("spelling", Map.of("built", text))))
        .hasMessageContaining("built must be printable");
    assertThatThrownBy(() -> encode("flash", Map.of(), Map.of("talker", text)))
        .hasMessageContaining("talker must be");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "!AIVDM,1,1,,A,14eG;o@034o8sd<L9i:a;WF>062D,0*7D",
        "$PSRF108*2e",
        "$PSRF108,,x",
        "$PSRF103,1",
        "$PRWIIBIT,",
        "$STI,1"
      })
  void returnsUnusualSentencesExactly(String sentence) throws InvalidMessageException {
    byte[] encoded = CATALOG.encode(describe(sentence), Optional.empty());
    assertThat(new String(encoded, US_ASCII)).isEqualTo(sentence + "\r\n");
  }

  private static Message describe(String sentence) {
    return CATALOG
        .describe(ByteView.of(sentence.getBytes(US_ASCII)), Optional.empty())
        .orElseThrow();
  }

  private static String encode(String name, Map<String, Object> fields)
      throws InvalidMessageException {
    return encode(name, fields, Map.of());
  }

  private static String encode(String name, Map<String, Object> fields, Map<String, Object> wire)
      throws InvalidMessageException {
    Message message = new Message("nmea", "", name, fields, Map.of(), wire);
    return new String(CATALOG.encode(message, Optional.empty()), US_ASCII);
  }
}
