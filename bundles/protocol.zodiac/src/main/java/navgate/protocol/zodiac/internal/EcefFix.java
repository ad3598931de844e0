package navgate.protocol.zodiac.internal;

import static navgate.protocol.zodiac.internal.NavigationMessages.ECEF;

import navgate.api.bytes.ByteView;
import navgate.api.protocol.FixPart;
import navgate.api.report.Measure;
import navgate.codec.binary.Reader;
import navgate.geodesy.Ecef;
import navgate.geodesy.Ellipsoid;
import navgate.geodesy.Geodetic;

/** The fix in message 1001. It ranks below 1000, but holds near the poles too. */
final class EcefFix {
  private static final SolutionReader SOLUTION = new SolutionReader(ECEF);
  private static final Reader X = ECEF.reader("x");
  private static final Reader Y = ECEF.reader("y");
  private static final Reader Z = ECEF.reader("z");
  private static final Reader VX = ECEF.reader("vx");
  private static final Reader VY = ECEF.reader("vy");
  private static final Reader VZ = ECEF.reader("vz");
  private static final Reader DATUM = ECEF.reader("datum");

  private final FixPart part = new FixPart("1001", 5);

  FixPart read(ByteView payload) {
    Geodetic place =
        Ellipsoid.WGS84.toGeodetic(new Ecef(X.value(payload), Y.value(payload), Z.value(payload)));
    Geodetic.Motion motion =
        place.motion(new Ecef(VX.value(payload), VY.value(payload), VZ.value(payload)));
    boolean placed = X.isSet(payload) || Y.isSet(payload) || Z.isSet(payload);
    return SOLUTION
        .begin(part, payload, placed)
        // The manual does not say that the coordinates stay in WGS-84 when a datum is selected.
        .datum(DATUM.isSet(payload) ? "zodiac:" + DATUM.integer(payload) : FixPart.WGS84)
        .set(Measure.LAT, place.lat())
        .set(Measure.LON, place.lon())
        .set(Measure.ALT_HAE, place.height())
        .set(Measure.SPEED, motion.speed())
        .set(Measure.TRACK, motion.track())
        .set(Measure.CLIMB, motion.climb());
  }
}
