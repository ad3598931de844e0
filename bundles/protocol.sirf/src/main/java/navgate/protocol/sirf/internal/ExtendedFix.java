package navgate.protocol.sirf.internal;

import static navgate.protocol.sirf.internal.NavigationMessages.EXTENDED;

import navgate.api.bytes.ByteView;
import navgate.api.protocol.FixPart;
import navgate.api.report.Dop;
import navgate.api.report.Measure;
import navgate.codec.binary.Reader;

/** The fix in u-blox's MID 98: to six centimetres, but without GPS time. */
final class ExtendedFix {
  private static final ModeReader MODE = ModeReader.of(EXTENDED, "mode", "mode");
  private static final UtcReader UTC = UtcReader.of(EXTENDED);
  private static final Reader LEAP_CORRECTED = EXTENDED.reader("mode.leapSecondsCorrected");
  private static final Reader LATITUDE = EXTENDED.reader("latitude");
  private static final Reader LONGITUDE = EXTENDED.reader("longitude");
  private static final Reader ALTITUDE = EXTENDED.reader("altitudeEllipsoid");
  private static final Reader SPEED = EXTENDED.reader("speed");
  private static final Reader CLIMB = EXTENDED.reader("climb");
  private static final Reader COURSE = EXTENDED.reader("course");
  private static final Reader GDOP = EXTENDED.reader("gdop");
  private static final Reader HDOP = EXTENDED.reader("hdop");
  private static final Reader PDOP = EXTENDED.reader("pdop");
  private static final Reader TDOP = EXTENDED.reader("tdop");
  private static final Reader VDOP = EXTENDED.reader("vdop");

  private final FixPart part = new FixPart("98", MeasuredFix.RANK + 1);

  FixPart read(ByteView payload) {
    MODE.begin(part, payload)
        .set(Measure.LAT, Math.toDegrees(LATITUDE.value(payload)))
        .set(Measure.LON, Math.toDegrees(LONGITUDE.value(payload)))
        .set(Measure.ALT_HAE, ALTITUDE.value(payload))
        .set(Measure.SPEED, SPEED.value(payload))
        .set(Measure.TRACK, Math.toDegrees(COURSE.value(payload)))
        .set(Measure.CLIMB, CLIMB.value(payload))
        .set(Measure.HDOP, HDOP.value(payload));
    UTC.read(payload, part.stamp());
    return part;
  }

  static boolean isLeapCorrected(ByteView payload) {
    return LEAP_CORRECTED.isSet(payload);
  }

  static void describe(ByteView payload, Solution solution) {
    solution.state(Dop.GDOP, GDOP.value(payload));
    solution.state(Dop.HDOP, HDOP.value(payload));
    solution.state(Dop.PDOP, PDOP.value(payload));
    solution.state(Dop.TDOP, TDOP.value(payload));
    solution.state(Dop.VDOP, VDOP.value(payload));
  }
}
