package navgate.protocol.nmea.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import navgate.api.report.Antenna;
import navgate.api.report.FixMode;
import navgate.api.report.Hardware;
import navgate.api.report.Measure;
import navgate.api.report.Position;
import navgate.api.report.Quality;
import navgate.api.report.Report;
import navgate.api.report.Sky;
import navgate.stream.DatePolicy;
import navgate.stream.Plugins;
import navgate.stream.StreamDecoder;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sentences beyond GGA and RMC, and the ways in which receivers stray from the standard. */
class ReceiverHabitsTest {
  private static final String PLACE = "4830.000,N,01115.000,E";
  private static final String PAUSE = "";

  @Test
  void gllAloneMakesPositions() {
    List<Position> positions =
        positions("GPGLL," + PLACE + ",120000,A,D", "GPGLL," + PLACE + ",120001,V,N");
    assertThat(positions).extracting(Position::mode).containsExactly(FixMode.TWO_D, FixMode.NO_FIX);
    assertThat(positions.get(0).get(Measure.LAT)).hasValue(48.5);
    assertThat(positions.get(0).get(Measure.LON)).hasValue(11.25);
    assertThat(positions.get(0).quality()).contains(Quality.DGPS);
  }

  @Test
  void gllWithoutStatusCountsOnlyAlone() {
    String gll = "GPGLL," + PLACE;
    assertThat(only(gll, gll).mode()).isEqualTo(FixMode.TWO_D);
    assertThat(only(gll, "GPRMC,120000,V,,,,,,,010324,,", gll).mode()).isEqualTo(FixMode.NO_FIX);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "GPVTG,54.7,T,34.4,M,36.0,N,66.7,K,A",
        "GPVTG,54.7,T,,M,,N,66.672,K",
        "GPVTG,054.7,034.4,036.0,066.7"
      })
  void vtgGivesSpeedAndTrack(String vtg) {
    Position position = only(gga("120000"), vtg);
    assertThat(position.get(Measure.SPEED)).hasValueCloseTo(18.52, within(1e-9));
    assertThat(position.get(Measure.TRACK)).hasValue(54.7);
  }

  @Test
  void vtgBelongsToItsBurst() {
    String vtg = "GPVTG,54.7,T,,M,36.0,N,,K";
    assertThat(only(vtg, gga("120000")).get(Measure.TRACK)).isEmpty();
    assertThat(only(PAUSE, vtg, gga("120000")).get(Measure.TRACK)).hasValue(54.7);
    assertThat(only(gga("120000"), vtg + ",N").get(Measure.TRACK)).isEmpty();
  }

  @Test
  void gnsTakesItsBestModeAndIgnoresShares() {
    Position position =
        only(
            "GPGNS,120000,,,,,,08,,,,1.5,0001",
            "GNGNS,120000," + PLACE + ",NAF,19,0.7,500.0,47.5,,,V",
            "GLGNS,120000,,,,,,11,,,,1.5,0001");
    assertThat(position.quality()).contains(Quality.RTK_FLOAT);
    assertThat(position.get(Measure.SATS_USED)).hasValue(19);
    assertThat(position.get(Measure.ALT_HAE)).hasValue(547.5);
  }

  @Test
  void gstGoesToTheFixOfItsTime() {
    List<Position> positions =
        positions(
            gga("120000"),
            "GPGST,120000,1,,,,3,4,7",
            "GPGST,120001,1,8,6,0,,,9",
            gga("120001"),
            gga("120002"),
            "GPGST,120001,1,,,,3,4,7");
    assertThat(positions)
        .extracting(p -> p.get(Measure.EPH).orElse(-1))
        .containsExactly(5.0, 10.0, -1.0);
    assertThat(positions)
        .extracting(p -> p.get(Measure.EPV).orElse(-1))
        .containsExactly(7.0, 9.0, -1.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "235959|000001,01,01,2025|2024-12-31T23:59:59.000Z",
        "000000|235959,28,02,2024|2024-02-29T00:00:00.000Z",
        "120000|120002,01,03,24|2024-03-01T12:00:00.000Z"
      })
  void zdaDatesAFixOfAnotherTime(String time, String zda, String expected) {
    assertThat(only(gga(time), "GPZDA," + zda).time().orElseThrow()).hasToString(expected);
    assertThat(only("GPZDA," + zda, gga(time)).time().orElseThrow()).hasToString(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "120000,30,02,2024",
        "120000,01,01,0000",
        "120000,06,01,1980",
        "120000,,,",
        ",01,03,2024",
        "180000,01,03,2024"
      })
  void aBadZdaDatesNothing(String zda) {
    assertThat(only(gga("120000"), "GPZDA," + zda).time().orElseThrow().hasDate()).isFalse();
  }

  @Test
  void rmcIsBelievedBeforeZda() {
    assertThat(
            positions(rmc("120000"), "GPZDA,120001,16,07,2004,,", gga("120001"), rmc("120001"))
                .get(1)
                .time()
                .orElseThrow())
        .hasToString("2024-03-01T12:00:01.000Z");
  }

  @Test
  void zdaDatesAFixAfterABreak() {
    assertThat(
            positions(rmc("120000"), gga("090000"), "GPZDA,090000,02,03,2024,,")
                .get(1)
                .time()
                .orElseThrow())
        .hasToString("2024-03-02T09:00:00.000Z");
  }

  @Test
  void precisionDoesNotSplitAnEpoch() {
    assertThat(only(gga("123456.789"), rmc("123456")).time().orElseThrow())
        .hasToString("2024-03-01T12:34:56.789Z");
    assertThat(only(rmc("123456"), gga("123456.789")).get(Measure.ALT_MSL)).hasValue(500);
    assertThat(positions(gga("123456"), gga("123456.2"), rmc("123456.4"))).hasSize(3);
  }

  @Test
  void theMorePreciseDuplicateWins() {
    String fine = "GAGGA,120000,4830.00030,N,01115.00000,E,1,05,1.0,500.0,M,47.5,M,,";
    assertThat(only(gga("120000"), fine).get(Measure.LAT)).hasValueCloseTo(48.500005, within(1e-9));
    assertThat(only(fine, gga("120000")).get(Measure.LAT)).hasValueCloseTo(48.500005, within(1e-9));
  }

  @Test
  void moreThanTwelveSatellitesAreCounted() {
    String gps = "GNGSA,A,3,01,02,03,04,05,06,07,08,09,10,11,12,1.8,1.0,1.5,1";
    String galileo = "GNGSA,A,3,01,02,,,,,,,,,,,1.8,1.0,1.5,3";
    String gns = "GNGNS,120000," + PLACE + ",AA,17,0.7,500.0,47.5,,";
    assertThat(only(gga("120000"), gps, galileo).get(Measure.SATS_USED)).hasValue(14);
    assertThat(only(rmc("120000"), gps, galileo, gga("120000")).get(Measure.SATS_USED))
        .hasValue(14);
    assertThat(only(gga("120000"), gns).get(Measure.SATS_USED)).hasValue(17);
    assertThat(only(gns, gga("120000")).get(Measure.SATS_USED)).hasValue(17);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A,0000.000,N,00000.000,E,,,010324,,,A",
        "A,4875.000,N,01115.000,E,,,010324,,,A",
        "A,9130.000,N,01115.000,E,,,010324,,,A",
        "V," + PLACE + ",,,010324,,,E"
      })
  void theseAreNoFix(String rmc) {
    assertThat(only("GPRMC,120000," + rmc).mode()).isEqualTo(FixMode.NO_FIX);
  }

  @Test
  void rmcVouchesForAGgaWithoutQuality() {
    assertThat(only(gga("120000").replace(",E,1,", ",E,,"), rmc("120000")).get(Measure.ALT_MSL))
        .hasValue(500);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "GNTXT,01,01,02,ANTSTATUS=SHORT|SHORT",
        "GPTXT,01,01,01,ANTENNA OPEN|OPEN",
        "GPTXT,01,01,02,ANTSTATUS=OK|OK",
        "GPTXT,01,01,02,ANTSTATUS=INIT|",
        "PGTOP,11,1|SHORT",
        "PGTOP,11,2|PASSIVE",
        "PGTOP,11,3|OK",
        "PGTOP,12,1|",
        "PCD,11,1|PASSIVE",
        "PCD,11,2|OK",
        "PCD,11,3|SHORT",
        "PCD,11,4|"
      })
  void readsTheAntenna(String body, @Nullable Antenna expected) {
    assertThat(
            decode(Hardware.class, body).stream().findFirst().flatMap(h -> h.get(Hardware.ANTENNA)))
        .isEqualTo(Optional.ofNullable(expected));
  }

  @Test
  void aViewJoinedMidwayIsDropped() {
    String glonass = "GLGSV,1,1,01,65,26,244,35";
    assertThat(decode(Sky.class, glonass, gga("120000"), "GPGSV,1,1,01,08,10,020,30", glonass))
        .extracting(sky -> sky.satellites().size())
        .containsExactly(2);
  }

  private static String gga(String time) {
    return "GPGGA," + time + "," + PLACE + ",1,12,1.0,500.0,M,47.5,M,,";
  }

  private static String rmc(String time) {
    return "GPRMC," + time + ",A," + PLACE + ",1.0,90.0,010324,,,A";
  }

  private static Position only(String... bodies) {
    List<Position> positions = positions(bodies);
    assertThat(positions).hasSize(1);
    return positions.get(0);
  }

  private static List<Position> positions(String... bodies) {
    return decode(Position.class, bodies);
  }

  private static <T extends Report> List<T> decode(Class<T> type, String... bodies) {
    List<Report> reports = new ArrayList<>();
    StreamDecoder decoder =
        new StreamDecoder(
            Plugins.load(NmeaProtocol.class.getClassLoader()),
            DatePolicy.asStated(InstantSource.fixed(Instant.EPOCH)),
            Optional.empty(),
            reports::add);
    for (String body : bodies) {
      // A pause reaches only a decoder that has had a frame.
      byte[] bytes = Examples.sentence(body.equals(PAUSE) ? "GPXYZ,1" : body).getBytes(US_ASCII);
      decoder.accept(bytes, 0, bytes.length);
      if (body.equals(PAUSE)) {
        decoder.quiet();
      }
    }
    decoder.finish();
    assertThat(decoder.counters().damaged()).isZero();
    return reports.stream().filter(type::isInstance).map(type::cast).toList();
  }
}
