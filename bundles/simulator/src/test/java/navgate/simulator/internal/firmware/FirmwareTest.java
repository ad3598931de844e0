package navgate.simulator.internal.firmware;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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
import navgate.simulator.Uart;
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
      Class<T> kind, String protocol, Route route, List<Solution> solutions) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    epochs(protocol, route, solutions).forEach(bytes::writeBytes);
    DatePolicy dates = DatePolicy.asStated(InstantSource.fixed(solutions.get(0).time()));
    return StreamDecoder.decodeAll(PLUGINS, dates, bytes.toByteArray()).stream()
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  private static List<byte[]> epochs(String protocol, Route route, List<Solution> solutions) {
    Device device = new Device(PLUGINS, protocol, Uart.at(4800), route, solutions.get(0).time());
    List<byte[]> epochs = new ArrayList<>();
    for (Solution solution : solutions) {
      device.epoch(solution.time(), solution.antenna());
      epochs.add(device.next(solution.time()).orElseThrow().bytes().copy());
    }
    return epochs;
  }

  /** A whole lap, across midnight and the end of a GPS week. */
  private static List<Solution> lap(Route route, Antenna antenna) {
    Instant start = Instant.parse("2026-01-03T23:58:00.200Z");
    return IntStream.range(0, 260)
        .mapToObj(n -> Solution.of(start.plusSeconds(n), route, antenna, new Settings(), true))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "nmea, 48.137, 11.575", "sirf, 48.137, 11.575", "zodiac, 48.137, 11.575",
    "nmea, -33.45, -70.67", "sirf, -33.45, -70.67", "zodiac, -33.45, -70.67"
  })
  void positionsFollowTheRoute(String protocol, double lat, double lon) throws Exception {
    Route route = Route.from(new Geodetic(lat, lon, 600), 3);
    List<Solution> lap = lap(route, Antenna.OK);
    List<Position> positions = drive(Position.class, protocol, route, lap);

    assertThat(positions).hasSameSizeAs(lap);
    for (Solution solution : lap) {
      Position position = positions.get(lap.indexOf(solution));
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
    assertThat(drive(Sky.class, protocol, Route.DEFAULT, lap).get(0).satellites())
        .extracting(s -> s.prn() + "@" + Math.round(s.elevation().orElseThrow()))
        .containsExactlyElementsOf(
            lap.get(0).sky().stream().map(c -> c.prn() + "@" + c.elevation()).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"nmea", "sirf"})
  void anOpenAntennaDrivesTheGainToItsLimit(String protocol) throws Exception {
    List<Hardware> reports =
        drive(
            Hardware.class,
            protocol,
            Route.DEFAULT,
            lap(Route.DEFAULT, Antenna.OPEN).subList(0, 2));
    assertThat(reports.get(reports.size() - 1).facts())
        .contains(entry("antenna", Antenna.OPEN), entry("agc", 63));
  }

  @Test
  void theLongestNmeaEpochFitsASecondAt4800Baud() throws Exception {
    assertThat(epochs("nmea", Route.DEFAULT, lap(Route.DEFAULT, Antenna.OK)))
        .allMatch(bytes -> bytes.length < 470);
  }
}
