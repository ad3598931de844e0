package navgate.protocol.nmea.internal;

import static navgate.protocol.nmea.internal.FixSentences.GGA;
import static navgate.protocol.nmea.internal.FixSentences.GLL;
import static navgate.protocol.nmea.internal.FixSentences.GNS;
import static navgate.protocol.nmea.internal.FixSentences.RMC;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import navgate.api.protocol.FixPart;
import navgate.api.protocol.FixPart.Validity;
import navgate.api.report.Measure;
import navgate.codec.sentence.Column;
import navgate.codec.sentence.Cursor;

/** What the sentences that have coordinates say about the fix. */
final class FixMapper {

  /** Firmware that has no geoid model, and puts height above the ellipsoid in GGA. */
  private static final Set<String> WITHOUT_GEOID = Set.of("ublox-tim", "ublox-ms1", "axiom");

  private static final Column GGA_QUALITY = GGA.column("quality");
  private static final Column GGA_SATS_USED = GGA.column("satsUsed");
  private static final Column GGA_HDOP = GGA.column("hdop");
  private static final Column GGA_ALTITUDE = GGA.column("altitude");
  private static final Column GGA_GEOID_SEPARATION = GGA.column("geoidSeparation");

  private static final Column GNS_MODES = GNS.column("modes");
  private static final Column GNS_SATS_USED = GNS.column("satsUsed");
  private static final Column GNS_HDOP = GNS.column("hdop");
  private static final Column GNS_ALTITUDE = GNS.column("altitude");
  private static final Column GNS_GEOID_SEPARATION = GNS.column("geoidSeparation");

  private static final Column RMC_VALID = RMC.column("valid");
  private static final Column RMC_SPEED = RMC.column("speed");
  private static final Column RMC_TRACK = RMC.column("track");
  private static final Column RMC_DATE = RMC.column("date");
  private static final Column RMC_MODE = RMC.column("mode");

  private static final Column GLL_VALID = GLL.column("valid");
  private static final Column GLL_MODE = GLL.column("mode");

  private final Supplier<Optional<String>> dialect;

  /** Whether the latest sentence with coordinates was a GLL without a status. */
  private boolean afterBareGll;

  FixMapper(Supplier<Optional<String>> dialect) {
    this.dialect = dialect;
  }

  /** Fills in a part with all that a sentence states. */
  void map(FixKind kind, Cursor sentence, FixPart part) {
    double lat = sentence.degrees(kind.lat);
    double lon = sentence.degrees(kind.lon);
    // Zero and zero is how some firmware says "unknown", even under a valid status.
    boolean placed = Measure.LAT.admits(lat) && Measure.LON.admits(lon) && (lat != 0 || lon != 0);
    Validity claimed = claim(kind, sentence);
    afterBareGll = kind == FixKind.GLL && sentence.letter(GLL_VALID) == 0;
    part.begin(placed ? claimed : Validity.INVALID).set(Measure.LAT, lat).set(Measure.LON, lon);
    sentence.time(kind.time, part.stamp());
    switch (kind) {
      case GGA -> gga(sentence, part);
      case GNS -> gns(sentence, part);
      case RMC -> rmc(sentence, part);
      case GLL -> part.quality(Qualities.ofMode(sentence.letter(GLL_MODE)));
    }
  }

  /** A GNS that only gives one constellation's share of a fix that another GNS states. */
  static boolean isSupplement(FixKind kind, Cursor sentence) {
    return kind == FixKind.GNS
        && sentence.isEmpty(kind.lat)
        && (sentence.isEmpty(GNS_MODES) || Qualities.ofModes(sentence, GNS_MODES) != null);
  }

  private Validity claim(FixKind kind, Cursor sentence) {
    return switch (kind) {
      // Jackson Labs' FireFly leaves the quality empty, and lets RMC vouch for the fix.
      case GGA ->
          sentence.isEmpty(GGA_QUALITY)
              ? Validity.UNSTATED
              : validIf(sentence.integer(GGA_QUALITY) > 0);
      case GNS -> validIf(Qualities.ofModes(sentence, GNS_MODES) != null);
      case RMC -> status(sentence, RMC_VALID, RMC_MODE);
      case GLL ->
          sentence.letter(GLL_VALID) == 0 ? bareGll() : status(sentence, GLL_VALID, GLL_MODE);
    };
  }

  /** It may repeat the last known position, so it counts only if nothing better is sent. */
  private Validity bareGll() {
    return afterBareGll ? Validity.VALID : Validity.UNSTATED;
  }

  private static Validity status(Cursor sentence, Column status, Column mode) {
    return validIf(sentence.letter(status) == 'A' && sentence.letter(mode) != 'N');
  }

  private static Validity validIf(boolean valid) {
    return valid ? Validity.VALID : Validity.INVALID;
  }

  private void gga(Cursor sentence, FixPart part) {
    part.quality(Qualities.ofIndicator(sentence.integer(GGA_QUALITY)))
        .set(Measure.SATS_USED, sentence.integer(GGA_SATS_USED))
        .set(Measure.HDOP, sentence.number(GGA_HDOP));
    heights(sentence.number(GGA_ALTITUDE), sentence.number(GGA_GEOID_SEPARATION), part);
  }

  private void gns(Cursor sentence, FixPart part) {
    part.quality(Qualities.ofModes(sentence, GNS_MODES))
        .set(Measure.SATS_USED, sentence.integer(GNS_SATS_USED))
        .set(Measure.HDOP, sentence.number(GNS_HDOP));
    heights(sentence.number(GNS_ALTITUDE), sentence.number(GNS_GEOID_SEPARATION), part);
  }

  private static void rmc(Cursor sentence, FixPart part) {
    part.quality(Qualities.ofMode(sentence.letter(RMC_MODE)))
        .set(Measure.SPEED, sentence.number(RMC_SPEED) * Supplements.METRES_A_SECOND_PER_KNOT)
        .set(Measure.TRACK, sentence.number(RMC_TRACK));
    sentence.date(RMC_DATE, part.stamp());
  }

  private void heights(double altitude, double separation, FixPart part) {
    if (Double.isNaN(separation) && WITHOUT_GEOID.contains(dialect.get().orElse(""))) {
      part.set(Measure.ALT_HAE, altitude);
    } else {
      part.set(Measure.ALT_MSL, altitude).set(Measure.ALT_HAE, altitude + separation);
    }
  }
}
