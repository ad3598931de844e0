package navgate.protocol.sirf.internal;

import static navgate.protocol.sirf.internal.NavigationMessages.MEASURED;

import navgate.api.bytes.ByteView;
import navgate.api.protocol.FixPart;
import navgate.api.protocol.Observations;
import navgate.api.report.Dop;
import navgate.api.report.Measure;
import navgate.codec.binary.Reader;
import navgate.geodesy.Ecef;
import navgate.geodesy.Ellipsoid;
import navgate.geodesy.Geodetic;

/** The fix in MID 2: always in WGS-84, but only to the metre. */
final class MeasuredFix {
  static final int RANK = 10;

  private static final ModeReader MODE = ModeReader.of(MEASURED, "mode1", "mode2");
  private static final Reader X = MEASURED.reader("x");
  private static final Reader Y = MEASURED.reader("y");
  private static final Reader Z = MEASURED.reader("z");
  private static final Reader VX = MEASURED.reader("vx");
  private static final Reader VY = MEASURED.reader("vy");
  private static final Reader VZ = MEASURED.reader("vz");
  private static final Reader DOP = MEASURED.reader("dop");
  private static final Reader WEEK = MEASURED.reader("week");
  private static final Reader TIME_OF_WEEK = MEASURED.reader("timeOfWeek");
  private static final Reader SATELLITES_USED = MEASURED.reader("satellitesUsed");
  private static final Reader PRNS = MEASURED.reader("prns");

  private final FixPart part = new FixPart("2", RANK);
  private final Observations observations;

  MeasuredFix(Observations observations) {
    this.observations = observations;
  }

  FixPart read(ByteView payload) {
    Geodetic place =
        Ellipsoid.WGS84.toGeodetic(new Ecef(X.value(payload), Y.value(payload), Z.value(payload)));
    Geodetic.Motion motion =
        place.motion(new Ecef(VX.value(payload), VY.value(payload), VZ.value(payload)));
    MODE.begin(part, payload)
        .datum(FixPart.WGS84)
        .set(Measure.LAT, place.lat())
        .set(Measure.LON, place.lon())
        .set(Measure.ALT_HAE, place.height())
        .set(Measure.SPEED, motion.speed())
        .set(Measure.TRACK, motion.track())
        .set(Measure.CLIMB, motion.climb())
        .set(Measure.HDOP, dopKind(payload) == Dop.HDOP ? DOP.value(payload) : Double.NaN)
        .set(Measure.SATS_USED, SATELLITES_USED.value(payload));
    part.stamp().gpsTime(WEEK.integer(payload), 10 * TIME_OF_WEEK.raw(payload));
    return part;
  }

  void describe(ByteView payload, Solution solution) {
    for (int channel = 0; channel < NavigationMessages.CHANNELS; channel++) {
      solution.use(PRNS.integer(payload, channel));
    }
    solution.suggest(dopKind(payload), DOP.value(payload));
  }

  private Dop dopKind(ByteView payload) {
    String dialect = observations.dialect().orElse("");
    boolean sirfStarOne = dialect.equals(Dialects.AXIOM) || dialect.equals(Dialects.UBLOX_MS1);
    return sirfStarOne && MODE.isThreeD(payload) ? Dop.PDOP : Dop.HDOP;
  }
}
