package navgate.protocol.sirf.internal;

import static navgate.codec.Declaration.output;
import static navgate.codec.binary.Fields.bits;
import static navgate.codec.binary.Fields.flag;
import static navgate.codec.binary.Fields.group;
import static navgate.codec.binary.Fields.numberSet;
import static navgate.codec.binary.Fields.s16;
import static navgate.codec.binary.Fields.s32;
import static navgate.codec.binary.Fields.u16;
import static navgate.codec.binary.Fields.u32;
import static navgate.codec.binary.Fields.u8;
import static navgate.codec.binary.Fields.unsignedBits;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Field;
import navgate.codec.binary.Layout;
import navgate.codec.binary.Scalar;

/** The messages that state a navigation solution. */
final class NavigationMessages {
  static final int CHANNELS = 12;

  private static final Scalar FIX_TYPE =
      unsignedBits("fixType", 0, 3)
          .names(
              "none",
              "oneSatellite",
              "twoSatellites",
              "threeSatellites",
              "fourOrMoreSatellites",
              "leastSquares2d",
              "leastSquares3d",
              "deadReckoning");

  private static final Scalar ALTITUDE_HOLD =
      unsignedBits("altitudeHold", 4, 2)
          .names("none", "fromFilter", "fromUser", "always")
          .orElse("none");

  private static final Field UTC =
      group(
          "utc",
          u16("year"),
          u8("month").range(1, 12),
          u8("day").range(1, 31),
          u8("hour").range(0, 23),
          u8("minute").range(0, 59),
          u16("second").per(1000).unit("s").range(0, 60.999));

  static final Layout MEASURED =
      Layout.bigEndian(
          s32("x").unit("m"),
          s32("y").unit("m"),
          s32("z").unit("m"),
          s16("vx").per(8).unit("m/s"),
          s16("vy").per(8).unit("m/s"),
          s16("vz").per(8).unit("m/s"),
          bits(
              "mode1",
              1,
              FIX_TYPE,
              flag("tricklePower", 3),
              ALTITUDE_HOLD,
              flag("dopMaskExceeded", 6),
              flag("dgps", 7)),
          // HDOP, but PDOP in a 3D fix on SiRFstar I.
          dop("dop"),
          bits(
              "mode2",
              1,
              flag("sensorDeadReckoning", 0),
              flag("validated", 1),
              flag("deadReckoningTimedOut", 2),
              flag("edited", 3),
              flag("velocityInvalid", 4),
              flag("altitudeHoldDisabled", 5),
              sensorStatus(6)),
          u16("week").range(0, 1023),
          u32("timeOfWeek").per(100).unit("s").range(0, 604_799.99),
          u8("satellitesUsed").range(0, CHANNELS),
          u8("prns").repeated(CHANNELS));

  /** The fields that default to zero are filled only by SiRFDRive firmware, or by none. */
  static final Layout GEODETIC =
      Layout.bigEndian(
          bits(
              "validity",
              2,
              flag("notOverdetermined", 0),
              flag("sensorDataInvalid", 3),
              flag("calibrationInvalid", 4),
              flag("gpsCalibrationUnavailable", 5),
              flag("deadReckoningFixInvalid", 6),
              flag("headingInvalid", 7),
              flag("noTrackerData", 15)),
          bits(
              "mode",
              2,
              FIX_TYPE,
              flag("tricklePower", 3),
              ALTITUDE_HOLD,
              flag("dopMaskExceeded", 6),
              flag("dgps", 7),
              flag("sensorDeadReckoning", 8),
              flag("validated", 9),
              flag("deadReckoningTimedOut", 10),
              flag("edited", 11),
              flag("velocityInvalid", 12),
              flag("altitudeHoldDisabled", 13),
              sensorStatus(14)),
          u16("week"),
          u32("timeOfWeek").per(1000).unit("s").range(0, 604_799.999),
          UTC,
          numberSet("prns", 4, 1),
          s32("latitude").per(1e7).unit("deg").range(-90, 90),
          s32("longitude").per(1e7).unit("deg").range(-180, 180),
          s32("altitudeEllipsoid").per(100).unit("m"),
          s32("altitudeMsl").per(100).unit("m"),
          // The table says signed, but lists codes above 127.
          u8("datum")
              .range(0, 255)
              .named(21, "wgs84")
              .named(178, "tokyoMean")
              .named(179, "tokyoJapan")
              .named(180, "tokyoKorea")
              .named(181, "tokyoOkinawa"),
          u16("speed").per(100).unit("m/s"),
          u16("course").per(100).unit("deg").range(0, 360),
          s16("magneticVariation").orElse(0),
          s16("climb").per(100).unit("m/s"),
          s16("headingRate").per(100).unit("deg/s").orElse(0),
          u32("horizontalError").per(100).unit("m"),
          u32("verticalError").per(100).unit("m"),
          u32("timeError").per(100).unit("s").orElse(0),
          u16("speedError").per(100).unit("m/s").orElse(0),
          s32("clockBias").per(100).unit("m"),
          u32("clockBiasError").per(100).unit("m").orElse(0),
          s32("clockDrift").per(100).unit("m/s"),
          u32("clockDriftError").per(100).unit("m/s").orElse(0),
          u32("distance").unit("m").orElse(0),
          u16("distanceError").unit("m").orElse(0),
          u16("headingError").per(100).unit("deg").orElse(0),
          u8("satellitesUsed"),
          dop("hdop"),
          bits(
              "additionalMode",
              1,
              flag("mapMatchingEnabled", 0),
              flag("mapMatchingReceived", 1),
              flag("mapMatchingUsed", 2),
              flag("reversing", 7)));

  static final Layout EXTENDED =
      Layout.bigEndian(
          s32("latitude").per(1e8).unit("rad").range(-Math.PI / 2, Math.PI / 2),
          s32("longitude").per(1e8).unit("rad").range(-Math.PI, Math.PI),
          s32("altitudeEllipsoid").per(1000).unit("m"),
          u32("speed").per(1000).unit("m/s"),
          s32("climb").per(1000).unit("m/s"),
          u32("course").per(1e8).unit("rad").range(0, 2 * Math.PI),
          bits(
              "mode",
              1,
              FIX_TYPE,
              flag("deadReckoningTimedOut", 3),
              flag("dopMaskExceeded", 4),
              flag("validated", 5),
              flag("leapSecondsCorrected", 6),
              flag("dgps", 7)),
          UTC,
          dop("gdop"),
          dop("hdop"),
          dop("pdop"),
          dop("tdop"),
          dop("vdop"));

  private NavigationMessages() {}

  static List<Declaration<Layout>> declarations() {
    return List.of(
        output(
            "2",
            "measuredNavigation",
            "Earth-centred position and velocity, with the satellites used (Table 3-4)",
            MEASURED),
        output(
            "41",
            "geodeticNavigation",
            "Latitude, longitude, motion and time, with error estimates (Table 3-75)",
            GEODETIC),
        // The GPS-MS1 manual lacks it, but u-blox's SiRFstar I firmware sends it.
        output(
                "98",
                "extendedNavigation",
                "Latitude, longitude, motion, UTC and all five DOPs (TIM Table 3-65)",
                EXTENDED)
            .only(Dialects.UBLOX_TIM, Dialects.UBLOX_MS1));
  }

  private static Scalar dop(String name) {
    return u8(name).per(5);
  }

  private static Scalar sensorStatus(int lowestBit) {
    return unsignedBits("sensorStatus", lowestBit, 2)
        .names("gpsOnly", "calibrating", "sensorError", "testing")
        .orElse("gpsOnly");
  }
}
