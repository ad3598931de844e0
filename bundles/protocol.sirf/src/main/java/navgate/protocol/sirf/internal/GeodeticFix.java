package navgate.protocol.sirf.internal;

import static navgate.protocol.sirf.internal.NavigationMessages.GEODETIC;

import navgate.api.bytes.ByteView;
import navgate.api.protocol.FixPart;
import navgate.api.protocol.Stamp;
import navgate.api.report.Dop;
import navgate.api.report.Measure;
import navgate.codec.binary.Reader;
import navgate.geodesy.Datums;

/** The fix in MID 41, the most precise: to a centimetre. */
final class GeodeticFix {
  private static final int WGS84 = 21;

  private static final ModeReader MODE = ModeReader.of(GEODETIC, "mode", "mode");
  private static final UtcReader UTC = UtcReader.of(GEODETIC);
  private static final Reader WEEK = GEODETIC.reader("week");
  private static final Reader TIME_OF_WEEK = GEODETIC.reader("timeOfWeek");
  private static final Reader PRNS = GEODETIC.reader("prns");
  private static final Reader LATITUDE = GEODETIC.reader("latitude");
  private static final Reader LONGITUDE = GEODETIC.reader("longitude");
  private static final Reader ALTITUDE_ELLIPSOID = GEODETIC.reader("altitudeEllipsoid");
  private static final Reader ALTITUDE_MSL = GEODETIC.reader("altitudeMsl");
  private static final int FIRST_TOKYO = 178;
  private static final int LAST_TOKYO = 181;
  private static final Reader DATUM = GEODETIC.reader("datum");
  private static final Reader SPEED = GEODETIC.reader("speed");
  private static final Reader COURSE = GEODETIC.reader("course");
  private static final Reader CLIMB = GEODETIC.reader("climb");
  private static final Reader HORIZONTAL_ERROR = GEODETIC.reader("horizontalError");
  private static final Reader VERTICAL_ERROR = GEODETIC.reader("verticalError");
  private static final Reader SATELLITES_USED = GEODETIC.reader("satellitesUsed");
  private static final Reader HDOP = GEODETIC.reader("hdop");

  private final FixPart inWgs84 = new FixPart("41", MeasuredFix.RANK + 2);

  /**
   * A local datum's shift is only approximate or even unknown, so MID 2 is then the better source.
   */
  private final FixPart inLocalDatum = new FixPart("41", MeasuredFix.RANK - 1);

  FixPart read(ByteView payload) {
    // Older firmware leaves the datum zero.
    boolean local = DATUM.isSet(payload) && DATUM.integer(payload) != WGS84;
    FixPart part =
        MODE.begin(local ? inLocalDatum : inWgs84, payload)
            .datum(local ? localDatum(DATUM.integer(payload)) : FixPart.WGS84)
            .set(Measure.LAT, LATITUDE.value(payload))
            .set(Measure.LON, LONGITUDE.value(payload))
            .set(Measure.ALT_HAE, ALTITUDE_ELLIPSOID.value(payload))
            .set(Measure.ALT_MSL, ALTITUDE_MSL.value(payload))
            .set(Measure.SPEED, SPEED.value(payload))
            .set(Measure.TRACK, COURSE.value(payload))
            .set(Measure.CLIMB, CLIMB.value(payload))
            .set(Measure.EPH, HORIZONTAL_ERROR.value(payload))
            .set(Measure.EPV, VERTICAL_ERROR.value(payload))
            .set(Measure.HDOP, HDOP.value(payload));
    boolean valid = part.validity() == FixPart.Validity.VALID;
    // BU-303 firmware sends "no fix, no satellites" here while MID 2 has both.
    if (valid || SATELLITES_USED.isSet(payload)) {
      part.set(Measure.SATS_USED, SATELLITES_USED.value(payload));
    }
    Stamp stamp = part.stamp().gpsTime(WEEK.integer(payload), TIME_OF_WEEK.raw(payload));
    if (UTC.read(payload, stamp) && valid) {
      stamp.inferLeapSeconds();
    }
    return part;
  }

  /** The manual lists four, the Tokyo datums, with the codes that they have in Zodiac receivers. */
  private static String localDatum(int code) {
    boolean listed = code >= FIRST_TOKYO && code <= LAST_TOKYO;
    return Datums.nameOf(Datums.Numbering.ZODIAC, code)
        .filter(name -> listed)
        .orElse("sirf:" + code);
  }

  static void describe(ByteView payload, Solution solution) {
    for (long left = PRNS.raw(payload); left != 0; left &= left - 1) {
      solution.use(Long.numberOfTrailingZeros(left) + 1);
    }
    solution.state(Dop.HDOP, HDOP.value(payload));
  }
}
