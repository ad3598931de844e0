package navgate.protocol.zodiac.internal;

import static navgate.protocol.zodiac.internal.NavigationMessages.GEODETIC;

import navgate.api.bytes.ByteView;
import navgate.api.protocol.FixPart;
import navgate.api.report.Measure;
import navgate.codec.binary.Reader;
import navgate.geodesy.Datums;

/** The fix in message 1000. */
final class GeodeticFix {
  private static final SolutionReader SOLUTION = new SolutionReader(GEODETIC);
  private static final Reader POLAR = GEODETIC.reader("navigation.polar");
  private static final Reader LATITUDE = GEODETIC.reader("latitude");
  private static final Reader LONGITUDE = GEODETIC.reader("longitude");
  private static final Reader HEIGHT = GEODETIC.reader("height");
  private static final Reader GEOID_SEPARATION = GEODETIC.reader("geoidSeparation");
  private static final Reader SPEED = GEODETIC.reader("speed");
  private static final Reader COURSE = GEODETIC.reader("course");
  private static final Reader CLIMB = GEODETIC.reader("climb");
  private static final Reader DATUM = GEODETIC.reader("datum");

  private final FixPart part = new FixPart("1000", 10);

  private static String localDatum(int code) {
    return Datums.nameOf(Datums.Numbering.ZODIAC, code).orElse("zodiac:" + code);
  }

  FixPart read(ByteView payload) {
    // Near a pole the receiver stops updating its longitude.
    return SOLUTION
        .begin(part, payload, !POLAR.isSet(payload))
        .datum(DATUM.isSet(payload) ? localDatum(DATUM.integer(payload)) : FixPart.WGS84)
        .set(Measure.LAT, Math.toDegrees(LATITUDE.value(payload)))
        .set(Measure.LON, Math.toDegrees(LONGITUDE.value(payload)))
        .set(Measure.ALT_HAE, HEIGHT.value(payload))
        .set(Measure.ALT_MSL, HEIGHT.value(payload) - GEOID_SEPARATION.value(payload))
        .set(Measure.SPEED, SPEED.value(payload))
        .set(Measure.TRACK, Math.toDegrees(COURSE.value(payload)))
        .set(Measure.CLIMB, CLIMB.value(payload));
  }
}
