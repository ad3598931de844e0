package navgate.simulator.internal.firmware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.time.InstantSource;
import java.util.List;
import java.util.stream.IntStream;
import navgate.api.message.InvalidMessageException;
import navgate.api.report.Antenna;
import navgate.api.report.FixMode;
import navgate.api.report.Hardware;
import navgate.api.report.Measure;
import navgate.api.report.Position;
import navgate.api.report.Report;
import navgate.api.report.Sky;
import navgate.api.report.UtcTime;
import navgate.geodesy.Geodetic;
import navgate.simulator.Route;
import navgate.stream.Catalogs;
import navgate.stream.DatePolicy;
import navgate.stream.Plugins;
import navgate.stream.StreamDecoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each firmware sends must decode to the route that it drove. */
class FirmwareTest {
  private static final Plugins PLUGINS = Plugins.load(FirmwareTest.class.getClassLoader());

  private static <T extends Report> List<T> drive(
      Class<T> kind, String protocol, List<Solution> solutions) throws InvalidMessageException {
    Firmware firmware = Firmware.speaking(protocol);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (Solution solution : solutions) {
      bytes.writeBytes(firmware.encode(solution, new Catalogs(PLUGINS)));
    }
    DatePolicy dates = DatePolicy.asStated(InstantSource.fixed(solutions.get(0).time()));
    return StreamDecoder.decodeAll(PLUGINS, dates, bytes.toByteArray()).stream()
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  /** A whole lap, across midnight and the end of a GPS week. */
  private static List<Solution> lap(Route route, Antenna antenna) {
    Instant start = Instant.parse("2026-01-03T23:58:00.200Z");
    return IntStream.range(0, 260)
        .mapToObj(n -> Solution.of(n, start.plusSeconds(n), route, antenna))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "nmea, 48.137, 11.575", "sirf, 48.137, 11.575", "zodiac, 48.137, 11.575",
    "nmea, -33.45, -70.67", "sirf, -33.45, -70.67", "zodiac, -33.45, -70.67"
  })
  void positionsFollowTheRoute(String protocol, double lat, double lon) throws Exception {
    List<Solution> lap = lap(Route.from(new Geodetic(lat, lon, 600), 3), Antenna.OK);
    List<Position> positions = drive(Position.class, protocol, lap);

    assertThat(positions).hasSameSizeAs(lap);
    for (Solution solution : lap) {
      Position position = positions.get((int) solution.number());
      Route.Point point = solution.point();
      assertThat(position.mode()).isEqualTo(FixMode.THREE_D);
      assertThat(position.time()).contains(UtcTime.of(solution.time()));
      assertThat(position.get(Measure.LAT)).hasValueCloseTo(point.place().lat(), within(2e-6));
      assertThat(position.get(Measure.LON)).hasValueCloseTo(point.place().lon(), within(2e-6));
      assertThat(position.get(Measure.ALT_MSL)).hasValueCloseTo(point.altMsl(), within(0.06));
      assertThat(position.get(Measure.SPEED)).hasValueCloseTo(point.speed(), within(0.01));
      assertThat(position.get(Measure.SATS_USED)).hasValue(solution.usedPrns().size());
      if (point.speed() > 1) {
        double error = position.get(Measure.TRACK).orElseThrow() - point.track();
        assertThat(Math.IEEEremainder(error, 360)).isCloseTo(0, within(0.06));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"nmea", "sirf", "zodiac"})
  void theSkyIsComplete(String protocol) throws Exception {
    List<Solution> lap = lap(Route.DEFAULT, Antenna.OK).subList(0, 3);
    assertThat(drive(Sky.class, protocol, lap).get(0).satellites())
        .extracting(s -> s.prn() + "@" + Math.round(s.elevation().orElseThrow()))
        .containsExactlyElementsOf(
            lap.get(0).sky().stream().map(c -> c.prn() + "@" + c.elevation()).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"nmea", "sirf"})
  void anOpenAntennaDrivesTheGainToItsLimit(String protocol) throws Exception {
    List<Hardware> reports =
        drive(Hardware.class, protocol, lap(Route.DEFAULT, Antenna.OPEN).subList(0, 2));
    assertThat(reports.get(reports.size() - 1).facts())
        .contains(entry("antenna", Antenna.OPEN), entry("agc", 63));
  }

  @Test
  void theLongestNmeaEpochFitsASecondAt4800Baud() throws Exception {
    for (Solution solution : lap(Route.DEFAULT, Antenna.OK)) {
      assertThat(new NmeaFirmware().encode(solution, new Catalogs(PLUGINS))).hasSizeLessThan(470);
    }
  }
}
