package navgate.protocol.zodiac.internal;

import static navgate.protocol.zodiac.internal.NavigationMessages.GEODETIC;

import navgate.api.bytes.ByteView;
import navgate.api.protocol.FixPart;
import navgate.api.protocol.Stamp;
import navgate.api.report.FixMode;
import navgate.api.report.Measure;
import navgate.api.report.Quality;
import navgate.codec.binary.Reader;
import navgate.geodesy.Datums;

/** The fix in message 1000. */
final class GeodeticFix {
  /** The named bits of the validity word. The others are undefined. */
  private static final int FAILED_CRITERIA = 0x1F;

  private static final GpsTimeReader GPS_TIME = GpsTimeReader.of(GEODETIC);
  private static final Reader INVALID = GEODETIC.reader("invalid");
  private static final Reader ALTITUDE_USED = GEODETIC.reader("solution.altitudeUsed");
  private static final Reader DGPS = GEODETIC.reader("solution.dgps");
  private static final Reader SATELLITES_USED = GEODETIC.reader("satellitesUsed");
  private static final Reader POLAR = GEODETIC.reader("navigation.polar");
  private static final Reader YEAR = GEODETIC.reader("utc.year");
  private static final Reader MONTH = GEODETIC.reader("utc.month");
  private static final Reader DAY = GEODETIC.reader("utc.day");
  private static final Reader HOUR = GEODETIC.reader("utc.hour");
  private static final Reader MINUTE = GEODETIC.reader("utc.minute");
  private static final Reader SECOND = GEODETIC.reader("utc.second");
  private static final Reader NANOSECONDS = GEODETIC.reader("utc.nanoseconds");
  private static final Reader LATITUDE = GEODETIC.reader("latitude");
  private static final Reader LONGITUDE = GEODETIC.reader("longitude");
  private static final Reader HEIGHT = GEODETIC.reader("height");
  private static final Reader GEOID_SEPARATION = GEODETIC.reader("geoidSeparation");
  private static final Reader SPEED = GEODETIC.reader("speed");
  private static final Reader COURSE = GEODETIC.reader("course");
  private static final Reader CLIMB = GEODETIC.reader("climb");
  private static final Reader DATUM = GEODETIC.reader("datum");
  private static final Reader HORIZONTAL_ERROR = GEODETIC.reader("horizontalError");
  private static final Reader VERTICAL_ERROR = GEODETIC.reader("verticalError");

  private final FixPart part = new FixPart("1000", 10);

  private static String localDatum(int code) {
    return Datums.nameOf(Datums.Numbering.ZODIAC, code).orElse("zodiac:" + code);
  }

  FixPart read(ByteView payload) {
    // Near a pole the receiver stops updating its longitude.
    boolean valid = (INVALID.integer(payload) & FAILED_CRITERIA) == 0 && !POLAR.isSet(payload);
    part.begin(valid ? FixPart.Validity.VALID : FixPart.Validity.INVALID)
        .mode(ALTITUDE_USED.isSet(payload) ? FixMode.TWO_D : null)
        .quality(DGPS.isSet(payload) ? Quality.DGPS : Quality.GPS)
        .datum(DATUM.isSet(payload) ? localDatum(DATUM.integer(payload)) : FixPart.WGS84)
        .set(Measure.LAT, Math.toDegrees(LATITUDE.value(payload)))
        .set(Measure.LON, Math.toDegrees(LONGITUDE.value(payload)))
        .set(Measure.ALT_HAE, HEIGHT.value(payload))
        .set(Measure.ALT_MSL, HEIGHT.value(payload) - GEOID_SEPARATION.value(payload))
        .set(Measure.SPEED, SPEED.value(payload))
        .set(Measure.TRACK, Math.toDegrees(COURSE.value(payload)))
        .set(Measure.CLIMB, CLIMB.value(payload))
        .set(Measure.EPH, HORIZONTAL_ERROR.value(payload))
        .set(Measure.EPV, VERTICAL_ERROR.value(payload))
        .set(Measure.SATS_USED, SATELLITES_USED.value(payload));
    Stamp stamp = GPS_TIME.read(payload, part.stamp());
    stamp.utcDate(YEAR.integer(payload), MONTH.integer(payload), DAY.integer(payload));
    if (valid && stamp.epochDay() != Stamp.UNSTATED) {
      int millis = 1000 * SECOND.integer(payload) + (int) (NANOSECONDS.raw(payload) / 1_000_000);
      stamp.utcTime(HOUR.integer(payload), MINUTE.integer(payload), millis).inferLeapSeconds();
    }
    return part;
  }
}
