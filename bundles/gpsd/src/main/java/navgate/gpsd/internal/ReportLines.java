package navgate.gpsd.internal;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import navgate.api.report.Antenna;
import navgate.api.report.Hardware;
import navgate.api.report.Measure;
import navgate.api.report.Position;
import navgate.api.report.Quality;
import navgate.api.report.Satellite;
import navgate.api.report.Sky;
import navgate.api.report.UtcTime;

/** Positions and sky views as gpsd's TPV and SKY. */
final class ReportLines {
  /** This many always fit in gpsd's longest line. */
  private static final int MAX_SATELLITES = 120;

  private static final int MAX_DATUM_LENGTH = 39;
  private static final List<Measure> MEASURES =
      List.of(
          Measure.LAT,
          Measure.LON,
          Measure.ALT_HAE,
          Measure.ALT_MSL,
          Measure.SPEED,
          Measure.TRACK,
          Measure.CLIMB,
          Measure.EPH,
          Measure.EPV);
  private static final Map<Antenna, Integer> ANTENNA_FAULTS =
      Map.of(Antenna.SHORT, 2, Antenna.OPEN, 3);

  private ReportLines() {}

  static Line tpv(String path, Position position, Hardware hardware) {
    Line line =
        Line.of("TPV")
            .put("device", path)
            .put("mode", position.mode().number())
            .put("status", position.quality().map(ReportLines::status))
            .put("time", dated(position.time()));
    MEASURES.forEach(measure -> line.put(measure.key(), position.get(measure), measure.decimals()));
    OptionalDouble hae = position.get(Measure.ALT_HAE);
    OptionalDouble msl = position.get(Measure.ALT_MSL);
    // Deprecated, and the only altitude that Kura reads.
    line.put("alt", msl.isPresent() ? msl : hae, Measure.ALT_MSL.decimals());
    if (hae.isPresent() && msl.isPresent()) {
      line.put("geoidSep", OptionalDouble.of(hae.getAsDouble() - msl.getAsDouble()), 3);
    }
    return line.put("datum", position.datum().map(name -> Line.printable(name, MAX_DATUM_LENGTH)))
        .put("ant", hardware.get(Hardware.ANTENNA).map(ANTENNA_FAULTS::get));
  }

  static Line sky(String path, Sky sky) {
    List<Satellite> listed = sky.satellites().stream().limit(MAX_SATELLITES).toList();
    Line line = Line.of("SKY").put("device", path).put("time", dated(sky.time()));
    sky.dops()
        .forEach(
            (dop, value) ->
                line.put(dop.name().toLowerCase(Locale.ROOT), OptionalDouble.of(value), 2));
    return line.put("nSat", listed.size())
        .put("uSat", listed.stream().filter(Satellite::used).count())
        .put("satellites", listed.stream().map(ReportLines::satellite).toList());
  }

  private static Line satellite(Satellite satellite) {
    Line line = new Line();
    satellite
        .system()
        .map(system -> SatelliteId.of(system, satellite.prn()))
        .ifPresentOrElse(
            id -> line.put("PRN", id.prn()).put("gnssid", id.gnssid()).put("svid", id.svid()),
            () -> line.put("PRN", satellite.prn()));
    return line.put("az", satellite.azimuth(), 1)
        .put("el", satellite.elevation(), 1)
        .put("ss", satellite.cn0(), 1)
        .put("used", satellite.used());
  }

  private static Optional<UtcTime> dated(Optional<UtcTime> time) {
    return time.filter(UtcTime::hasDate);
  }

  private static int status(Quality quality) {
    return switch (quality) {
      case GPS -> 1;
      case DGPS -> 2;
      case RTK_FIXED -> 3;
      case RTK_FLOAT -> 4;
      case DEAD_RECKONING -> 5;
      case MANUAL -> 7;
      case SIMULATED -> 8;
      case PPS -> 9;
    };
  }
}
