package navgate.protocol.sirf.internal.nmea;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import java.util.Optional;
import navgate.api.bytes.ByteView;
import navgate.api.message.Catalog;
import navgate.api.message.InvalidMessageException;
import navgate.api.message.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SirfSentencesTest {
  private final Catalog catalog = new SirfNmeaExtension().catalog();

  /** The manuals' examples without their checksums, many of which are misprinted. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ublox-tim | PSRF100,0,9600,8,1,0 | {protocol=sirf, baud=9600, dataBits=8, stopBits=1, parity=none}
      axiom | PSRF100,2,9600,8,1,0 | {protocol=axiom, baud=9600, dataBits=8, stopBits=1, parity=none}
      ublox-tim | PSRF101,-2686700,-4304200,3851624,96000,497260,921,12,3 | {x=-2686700, y=-4304200, z=3851624, clockOffset=96000, timeOfWeek=497260, week=921, channels=12, reset=warmWithData}
      axiom | PSRF102,9600,8,1,0 | {baud=9600, dataBits=8, stopBits=1, parity=none}
      ublox-ms1 | PSRF103,00,01,00,01 | {sentence=GGA, query=true, interval=0, checksum=true}
      axiom | PSRF103,05,00,01,01 | {sentence=VTG, query=false, interval=1, checksum=true}
      ublox-tim | PSRF103,09,00,00,01 | {sentence=PSRF161, query=false, interval=0, checksum=true}
      ublox-tim | PSRF104,37.3875111,-121.97232,0,96000,237759,1946,12,1 | {latitude=37.3875111, longitude=-121.97232, altitude=0.0, clockOffset=96000, timeOfWeek=237759, week=1946, channels=12, reset=hot}
      axiom | PSRF105,1 | {enabled=true}
      ublox-tim | PSRF106,43 | {datum=43}
      axiom | PSRF106,0,6377397.155,299.1528128,-148,507,685 | {datum=0, semiMajorAxis=6377397.155, inverseFlattening=299.1528128, dx=-148, dy=507, dz=685}
      axiom | PSRF107,0,200,200 | {pushToFix=false, dutyCycle=20.0, onTime=200}
      ublox-tim | PSRF108 | {}
      ublox-tim | PSRF150,1,0 | {ready=true, continuous=false}
      sirf-gsw | PSRF150,0 | {ready=false}
      """)
  void readsAndSpellsAsTheManualsDo(String dialect, String body, String fields)
      throws InvalidMessageException {
    Message message =
        catalog
            .describe(ByteView.of(("$" + body).getBytes(US_ASCII)), Optional.of(dialect))
            .orElseThrow();
    assertThat(message.fields()).hasToString(fields);
    assertThat(encode(message.name(), message.fields(), Optional.of(dialect)))
        .startsWith("$" + body + "*");
  }

  @Test
  void needsNoDialectWhereAllAgree() throws InvalidMessageException {
    assertThat(encode("setSerialPort", Map.of("protocol", "sirf", "baud", 9600), Optional.empty()))
        .isEqualTo("$PSRF100,0,9600,8,1,0*0C\r\n");
    assertThat(
            encode("setSentenceRate", Map.of("sentence", "VTG", "interval", 0), Optional.empty()))
        .isEqualTo("$PSRF103,05,00,00,01*21\r\n");
  }

  @Test
  void neverGuessesTheDialect() throws InvalidMessageException {
    Map<String, Object> tokyo = Map.of("datum", 208);
    assertThat(encode("setDatum", tokyo, Optional.of("axiom")))
        .startsWith("$PSRF106,208,0.0,0.0,0,0,0*");
    assertThatThrownBy(() -> encode("setDatum", tokyo, Optional.empty()))
        .hasMessageContaining("set the dialect");
    Map<String, Object> axiom = Map.of("protocol", "axiom", "baud", 9600);
    assertThatThrownBy(() -> encode("setSerialPort", axiom, Optional.empty()))
        .hasMessageContaining("set the dialect");
    assertThatThrownBy(() -> encode("setSerialPort", axiom, Optional.of("ublox-tim")))
        .hasMessageContaining("protocol must be");
  }

  private String encode(String name, Map<String, Object> fields, Optional<String> dialect)
      throws InvalidMessageException {
    return new String(catalog.encode(Message.named("nmea", name, fields), dialect), US_ASCII);
  }
}
