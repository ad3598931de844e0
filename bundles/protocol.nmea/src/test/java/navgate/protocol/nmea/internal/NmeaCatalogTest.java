package navgate.protocol.nmea.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static navgate.protocol.nmea.internal.Examples.bytes;
import static navgate.protocol.nmea.internal.Examples.sentence;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import navgate.api.message.Catalog;
import navgate.api.message.InvalidMessageException;
import navgate.api.message.Message;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NmeaCatalogTest {
  private static final List<String> CELLS =
      List.of(
          "",
          "",
          "",
          "0",
          "07",
          "3",
          "1.50",
          "-4",
          "A",
          "N",
          "W",
          "M",
          "3723.2475",
          "120598",
          "161229.4",
          "x y");

  private static final List<String> ADDRESSES =
      List.of(
          "GPGGA", "GNRMC", "GLGSA", "PQGSV", "GPGLL", "GNGNS", "GPVTG", "GPZDA", "GNGST", "GPTXT",
          "PGTOP", "PCD", "GPMSS", "GPMSK");

  private final Catalog catalog = new NmeaProtocol().catalog();

  @Test
  void namesTheFieldsOfTheZodiacManualsRmc() {
    assertThat(
            describe("$GPRMC,185203,A,3339.7332,N,11751.7598,W,0.000,121.7,160496,13.8,E*55")
                .fields())
        .containsOnlyKeys(
            "time", "valid", "lat", "lon", "speed", "track", "date", "magneticVariation")
        .containsAllEntriesOf(
            Map.of(
                "time",
                "18:52:03",
                "valid",
                true,
                "speed",
                0.0,
                "track",
                121.7,
                "date",
                "1996-04-16",
                "magneticVariation",
                13.8));
  }

  @Test
  void tellsTheFormsOfVtgApart() {
    Map<String, Object> fields =
        Map.of("track", 54.7, "magneticTrack", 34.4, "speed", 5.5, "speedKmh", 10.2);
    assertThat(describe(sentence("GPVTG,054.7,034.4,005.5,010.2")).fields()).isEqualTo(fields);
    assertThat(describe(sentence("GPVTG,54.7,T,34.4,M,5.5,N,10.2,K")).fields()).isEqualTo(fields);
  }

  @Test
  void tunesABeacon() throws InvalidMessageException {
    Map<String, Object> fields =
        Map.of(
            "frequency",
            318,
            "frequencySelection",
            "automatic",
            "bitRate",
            100,
            "statusInterval",
            2);
    assertThat(encode(Message.named("nmea", "tuneBeacon", fields)))
        .isEqualTo(sentence("GPMSK,318.0,A,100,M,2") + "\r\n");
  }

  @Test
  void keepsABannerThatRunsOnFromItsAddress() throws InvalidMessageException {
    String banner = "$PSRFTXTCHNL: 12*5F";
    assertThat(new NmeaFramer().scan(bytes(banner), false)).isEqualTo(banner.length());
    assertThat(encode(describe(banner))).isEqualTo(banner + "\r\n");
  }

  @Test
  void pcdHasNoTalker() {
    assertThat(describe("$PCD,11,1*66").wire()).isEmpty();
  }

  @Test
  void leavesOutEmptyFields() {
    assertThat(describe(Examples.GSA).fields())
        .isEqualTo(
            Map.of(
                "selection",
                "automatic",
                "mode",
                3L,
                "used",
                List.of(7L, 2L, 26L, 27L, 9L, 4L, 15L),
                "pdop",
                1.8,
                "hdop",
                1.0,
                "vdop",
                1.5));
    assertThat(describe(sentence("GAGSV,1,1,01,04,52,298,,7")).fields())
        .containsEntry("satellites", List.of(Map.of("prn", 4L, "elevation", 52L, "azimuth", 298L)))
        .containsEntry("signal", 7L);
  }

  @ParameterizedTest
  @ValueSource(strings = {Examples.GSA, Examples.GSV_1, Examples.GSV_2, Examples.RMC})
  void spellsAsTheManualDoes(String example) throws InvalidMessageException {
    Message message = describe(example);
    assertThat(message.wire()).isEmpty();
    assertThat(encode(message)).isEqualTo(example + "\r\n");
  }

  @Property(seed = "3", tries = 3000)
  void returnsAnySentenceExactly(@ForAll long seed) throws InvalidMessageException {
    Random random = new Random(seed);
    StringBuilder body = new StringBuilder(ADDRESSES.get(random.nextInt(ADDRESSES.size())));
    random
        .ints(random.nextInt(24), 0, CELLS.size())
        .forEach(i -> body.append(',').append(CELLS.get(i)));
    String sentence = sentence(body.toString());
    assertThat(encode(describe(sentence))).isEqualTo(sentence + "\r\n");
  }

  private Message describe(String sentence) {
    return catalog.describe(bytes(sentence), Optional.empty()).orElseThrow();
  }

  private String encode(Message message) throws InvalidMessageException {
    return new String(catalog.encode(message, Optional.empty()), US_ASCII);
  }
}
