package navgate.protocol.nmea.internal;

import static navgate.protocol.nmea.internal.FixSentences.GGA;
import static navgate.protocol.nmea.internal.FixSentences.RMC;
import static navgate.protocol.nmea.internal.SkySentences.GSA;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import navgate.api.protocol.FixPart;
import navgate.api.protocol.FixPart.Validity;
import navgate.api.report.FixMode;
import navgate.api.report.Measure;
import navgate.api.report.Quality;
import navgate.codec.sentence.Column;
import navgate.codec.sentence.Cursor;
import org.jspecify.annotations.Nullable;

/** What each sentence says about the fix. */
final class FixMapper {
  private static final double METRES_A_SECOND_PER_KNOT = 1852.0 / 3600;

  /** Firmware that has no geoid model, and puts height above the ellipsoid in GGA. */
  private static final Set<String> WITHOUT_GEOID = Set.of("ublox-tim", "ublox-ms1", "axiom");

  private static final Column GGA_TIME = GGA.column("time");
  private static final Column GGA_LAT = GGA.column("lat");
  private static final Column GGA_LON = GGA.column("lon");
  private static final Column GGA_QUALITY = GGA.column("quality");
  private static final Column GGA_SATS_USED = GGA.column("satsUsed");
  private static final Column GGA_HDOP = GGA.column("hdop");
  private static final Column GGA_ALTITUDE = GGA.column("altitude");
  private static final Column GGA_SEPARATION = GGA.column("geoidSeparation");

  private static final Column RMC_TIME = RMC.column("time");
  private static final Column RMC_VALID = RMC.column("valid");
  private static final Column RMC_LAT = RMC.column("lat");
  private static final Column RMC_LON = RMC.column("lon");
  private static final Column RMC_SPEED = RMC.column("speed");
  private static final Column RMC_TRACK = RMC.column("track");
  private static final Column RMC_DATE = RMC.column("date");
  private static final Column RMC_MODE = RMC.column("mode");

  private static final Column GSA_MODE = GSA.column("mode");
  private static final Column GSA_HDOP = GSA.column("hdop");

  // GGA outranks RMC because it tells more kinds of fix apart.
  private final FixPart gga = new FixPart("GGA", 30);
  private final FixPart rmc = new FixPart("RMC", 20);
  private final FixPart gsa = new FixPart("GSA", 10);
  private final Supplier<Optional<String>> dialect;

  FixMapper(Supplier<Optional<String>> dialect) {
    this.dialect = dialect;
  }

  FixPart gga(Cursor sentence) {
    int indicator = sentence.integer(GGA_QUALITY);
    gga.begin(indicator > 0 ? Validity.VALID : Validity.INVALID)
        .quality(qualityOfIndicator(indicator))
        .set(Measure.LAT, sentence.degrees(GGA_LAT))
        .set(Measure.LON, sentence.degrees(GGA_LON))
        .set(Measure.SATS_USED, sentence.integer(GGA_SATS_USED))
        .set(Measure.HDOP, sentence.number(GGA_HDOP));
    sentence.time(GGA_TIME, gga.stamp());
    double altitude = sentence.number(GGA_ALTITUDE);
    double separation = sentence.number(GGA_SEPARATION);
    if (Double.isNaN(separation) && WITHOUT_GEOID.contains(dialect.get().orElse(""))) {
      return gga.set(Measure.ALT_HAE, altitude);
    }
    return gga.set(Measure.ALT_MSL, altitude).set(Measure.ALT_HAE, altitude + separation);
  }

  FixPart rmc(Cursor sentence) {
    char mode = sentence.letter(RMC_MODE);
    boolean valid = sentence.letter(RMC_VALID) == 'A' && mode != 'N';
    rmc.begin(valid ? Validity.VALID : Validity.INVALID)
        .quality(qualityOfMode(mode))
        .set(Measure.LAT, sentence.degrees(RMC_LAT))
        .set(Measure.LON, sentence.degrees(RMC_LON))
        .set(Measure.SPEED, sentence.number(RMC_SPEED) * METRES_A_SECOND_PER_KNOT)
        .set(Measure.TRACK, sentence.number(RMC_TRACK));
    sentence.time(RMC_TIME, rmc.stamp());
    sentence.date(RMC_DATE, rmc.stamp());
    return rmc;
  }

  /** GSA has no time and may speak for one constellation only, so it cannot deny a fix. */
  FixPart gsa(Cursor sentence) {
    FixMode mode =
        switch (sentence.integer(GSA_MODE)) {
          case 2 -> FixMode.TWO_D;
          case 3 -> FixMode.THREE_D;
          default -> null;
        };
    return gsa.begin(Validity.UNSTATED)
        .mode(mode)
        .set(Measure.HDOP, mode == null ? Double.NaN : sentence.number(GSA_HDOP));
  }

  private static @Nullable Quality qualityOfIndicator(int indicator) {
    return switch (indicator) {
      case 1 -> Quality.GPS;
      case 2, 9 -> Quality.DGPS;
      case 3 -> Quality.PPS;
      case 4 -> Quality.RTK_FIXED;
      case 5 -> Quality.RTK_FLOAT;
      case 6 -> Quality.DEAD_RECKONING;
      case 7 -> Quality.MANUAL;
      case 8 -> Quality.SIMULATED;
      default -> null;
    };
  }

  private static @Nullable Quality qualityOfMode(char mode) {
    return switch (mode) {
      case 'A' -> Quality.GPS;
      case 'D' -> Quality.DGPS;
      case 'P' -> Quality.PPS;
      case 'R' -> Quality.RTK_FIXED;
      case 'F' -> Quality.RTK_FLOAT;
      case 'E' -> Quality.DEAD_RECKONING;
      case 'M' -> Quality.MANUAL;
      case 'S' -> Quality.SIMULATED;
      default -> null;
    };
  }
}
