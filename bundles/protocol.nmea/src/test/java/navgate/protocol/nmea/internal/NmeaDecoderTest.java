package navgate.protocol.nmea.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static navgate.protocol.nmea.internal.Examples.GGA;
import static navgate.protocol.nmea.internal.Examples.GSA;
import static navgate.protocol.nmea.internal.Examples.GSV_1;
import static navgate.protocol.nmea.internal.Examples.GSV_2;
import static navgate.protocol.nmea.internal.Examples.RMC;
import static navgate.protocol.nmea.internal.Examples.sentence;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import navgate.api.report.Constellation;
import navgate.api.report.Dop;
import navgate.api.report.FixMode;
import navgate.api.report.Hardware;
import navgate.api.report.Measure;
import navgate.api.report.Position;
import navgate.api.report.Quality;
import navgate.api.report.Report;
import navgate.api.report.Satellite;
import navgate.api.report.Sky;
import navgate.stream.DatePolicy;
import navgate.stream.Plugins;
import navgate.stream.StreamDecoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NmeaDecoderTest {
  private static final String NEXT_GGA = sentence("GPGGA,161230.487,,,,,0,00,,,M,,,,");

  private final List<Report> reports = new ArrayList<>();
  private StreamDecoder decoder = decoder(Optional.empty());

  @Test
  void theManualsSentencesMakeOnePosition() {
    Position position = only(Position.class, GGA, GSA, GSV_1, GSV_2, RMC);
    assertThat(position.time().orElseThrow()).hasToString("1998-05-12T16:12:29.487Z");
    assertThat(position.mode()).isEqualTo(FixMode.THREE_D);
    assertThat(position.quality()).contains(Quality.GPS);
    assertThat(position.get(Measure.LAT)).hasValueCloseTo(37.387458333, within(1e-9));
    assertThat(position.get(Measure.LON)).hasValueCloseTo(-121.97236, within(1e-9));
    assertThat(position.get(Measure.SPEED)).hasValueCloseTo(0.066878, within(1e-6));
    assertThat(position.get(Measure.TRACK)).hasValue(309.62);
    assertThat(position.get(Measure.ALT_MSL)).hasValue(9);
    assertThat(position.get(Measure.HDOP)).hasValue(1);
    assertThat(position.get(Measure.SATS_USED)).hasValue(7);
  }

  @Test
  void theSeparationGivesHeightAboveTheEllipsoid() {
    Position position =
        only(
            Position.class,
            sentence("GPGGA,222435,3339.7334,N,11751.7598,W,2,06,1.33,27.0,M,-34.4,M,7,0000"));
    assertThat(position.get(Measure.ALT_HAE)).hasValueCloseTo(-7.4, within(1e-9));
    assertThat(position.quality()).contains(Quality.DGPS);
  }

  @Test
  void ubloxFirmwareStatesHeightAboveTheEllipsoid() {
    decoder = decoder(Optional.of("ublox-tim"));
    assertThat(only(Position.class, GGA).get(Measure.ALT_HAE)).hasValue(9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "GPGGA,161229,3723.2475,N,12158.3416,W,0,00,,,M,,,,",
        "GNRMC,161229,V,3723.2475,N,12158.3416,W,,,120598,",
        "GNRMC,161229,A,3723.2475,N,12158.3416,W,,,120598,,,N"
      })
  void noFixMeansNoCoordinates(String body) {
    Position position = only(Position.class, sentence(body));
    assertThat(position.mode()).isEqualTo(FixMode.NO_FIX);
    assertThat(position.get(Measure.LAT)).isEmpty();
  }

  @Test
  void countsUnknownAndShortSentences() {
    feed(GGA, sentence("GPXYZ,1"), sentence("PAGGA,1"), sentence("GPGGA,161229"));
    assertThat(decoder.counters().unknown()).isEqualTo(2);
    assertThat(decoder.counters().damaged()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {RMC + GSA + GSV_1 + GSV_2, RMC + GSV_1 + GSV_2 + GSA, GSV_1 + GSV_2 + RMC + GSA})
  void aViewIsTheSameInAnyOrder(String cycle) {
    Sky sky = only(Sky.class, cycle, NEXT_GGA);
    assertThat(sky.time().orElseThrow()).hasToString("1998-05-12T16:12:29.487Z");
    assertThat(sky.dops()).isEqualTo(Map.of(Dop.PDOP, 1.8, Dop.HDOP, 1.0, Dop.VDOP, 1.5));
    assertThat(sky.satellites())
        .hasSize(7)
        .allMatch(Satellite::used)
        .startsWith(Satellite.of(7, Constellation.GPS, 48, 79, 42, true));
  }

  @Test
  void constellationsAndSignalsMakeOneView() {
    Sky sky =
        only(
            Sky.class,
            RMC,
            sentence("GPGSV,1,1,02,08,10,020,30,46,30,190,,1"),
            sentence("GPGSV,1,1,01,08,10,020,35,6"),
            sentence("GAGSV,1,1,01,08,40,100,41,7"),
            sentence("BDGSV,1,1,01,08,,,22,1"),
            sentence("GNGSA,A,3,08,,,,,,,,,,,,1.6,1.3,0.9,3"),
            sentence("GNGSA,A,3,208,,,,,,,,,,,,1.6,1.3,0.9,4"));
    assertThat(sky.satellites())
        .containsExactly(
            Satellite.of(8, Constellation.GPS, 20, 10, 35, false),
            Satellite.of(46, Constellation.SBAS, 190, 30, Double.NaN, false),
            Satellite.of(8, Constellation.GALILEO, 100, 40, 41, true),
            Satellite.of(8, Constellation.BEIDOU, Double.NaN, Double.NaN, 22, true));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 11, 12, 13, 23})
  void gsaCanHaveAnyNumberOfSlots(int empty) {
    Sky sky =
        only(
            Sky.class, sentence("GPGSA,A,3," + ",".repeat(empty) + "02,1.8,1.0,1.5"), GSV_1, GSV_2);
    assertThat(sky.satellites())
        .filteredOn(Satellite::used)
        .extracting(Satellite::prn)
        .containsExactly(2);
    assertThat(sky.dops()).containsEntry(Dop.VDOP, 1.5);
  }

  @Test
  void aViewWithAGapIsDropped() {
    String glonass = sentence("GLGSV,1,1,01,65,26,244,35");
    Sky sky = only(Sky.class, GSV_2, glonass, GSV_1, glonass, GSV_1, GSV_2, glonass, GSV_1);
    assertThat(sky.satellites()).hasSize(8);
  }

  @Test
  void aSeriesCanBeSpreadOverCycles() {
    assertThat(only(Sky.class, GGA, GSV_1, NEXT_GGA, GSV_2).satellites()).hasSize(7);
  }

  @Test
  void reportsABeaconOnlyWhenOneIsTuned() {
    assertThat(
            only(Hardware.class, "$GPMSS,0,0,0.000000,200,*5A", sentence("GPMSS,55,27,318.0,100,"))
                .get(Hardware.DGPS))
        .contains(
            Map.of(
                "source",
                "beacon",
                "signalStrength",
                55.0,
                "snr",
                27.0,
                "frequency",
                318.0,
                "bitRate",
                100.0));
  }

  @Test
  void aQuietLineReleasesTheView() {
    feed(GSV_1, GSV_2);
    assertThat(reports).isEmpty();
    decoder.quiet();
    assertThat(reports).singleElement().isInstanceOf(Sky.class);
  }

  private StreamDecoder decoder(Optional<String> dialect) {
    DatePolicy dates = DatePolicy.asStated(InstantSource.fixed(Instant.EPOCH));
    return new StreamDecoder(
        Plugins.load(NmeaProtocol.class.getClassLoader()), dates, dialect, reports::add);
  }

  private void feed(String... sentences) {
    byte[] bytes = String.join("\r\n", sentences).getBytes(US_ASCII);
    decoder.accept(bytes, 0, bytes.length);
  }

  private <T extends Report> T only(Class<T> type, String... sentences) {
    feed(sentences);
    decoder.finish();
    List<T> found = reports.stream().filter(type::isInstance).map(type::cast).toList();
    assertThat(found).hasSize(1);
    return found.get(0);
  }
}
