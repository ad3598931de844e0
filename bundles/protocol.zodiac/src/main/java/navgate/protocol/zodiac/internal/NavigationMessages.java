package navgate.protocol.zodiac.internal;

import static navgate.codec.Declaration.output;
import static navgate.codec.binary.Fields.bits;
import static navgate.codec.binary.Fields.flag;
import static navgate.codec.binary.Fields.group;
import static navgate.codec.binary.Fields.s16;
import static navgate.codec.binary.Fields.s32;
import static navgate.codec.binary.Fields.u16;
import static navgate.codec.binary.Fields.u32;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Field;
import navgate.codec.binary.Layout;

/** The messages that state a navigation solution. */
final class NavigationMessages {
  private static final Field INVALID =
      bits(
          "invalid",
          2,
          flag("altitudeUsed", 0),
          flag("noDgps", 1),
          flag("tooFewSatellites", 2),
          flag("horizontalErrorExceeded", 3),
          flag("verticalErrorExceeded", 4));
  private static final Field SOLUTION =
      bits("solution", 2, flag("propagated", 0), flag("altitudeUsed", 1), flag("dgps", 2));
  private static final Field SATELLITES_USED = u16("satellitesUsed").range(0, 12);
  private static final Field UTC =
      group(
          "utc",
          u16("day").range(1, 31),
          u16("month").range(1, 12),
          u16("year").range(1980, 2079),
          u16("hour").range(0, 23),
          u16("minute").range(0, 59),
          u16("second").unit("s").range(0, 59),
          CommonFields.nanoseconds());

  /** 0 is WGS-84, up to 188 are built in, and 300 to 304 are the user's. */
  private static final Field DATUM = u16("datum").range(0, 304);

  private static final Field CLOCK_DRIFT = velocity("clockDrift");
  private static final Field CLOCK_DRIFT_DEVIATION = velocity("clockDriftDeviation");

  static final Layout GEODETIC =
      Layout.littleEndian(
          CommonFields.SET_TIME,
          CommonFields.SEQUENCE,
          CommonFields.MEASUREMENT_SEQUENCE,
          INVALID,
          SOLUTION,
          SATELLITES_USED,
          bits("navigation", 2, flag("polar", 0)),
          CommonFields.GPS_TIME,
          UTC,
          s32("latitude").per(1e8).unit("rad").range(-Math.PI / 2, Math.PI / 2),
          s32("longitude").per(1e8).unit("rad").range(-Math.PI, Math.PI),
          s32("height").per(100).unit("m").range(-50_000, 50_000),
          s16("geoidSeparation").per(100).unit("m").range(-200, 200),
          u32("speed").per(100).unit("m/s").range(0, 1000),
          u16("course").per(1000).unit("rad").range(0, 2 * Math.PI),
          s16("magneticVariation").per(1e4).unit("rad").range(-Math.PI / 4, Math.PI / 4),
          s16("climb").per(100).unit("m/s").range(-300, 300),
          DATUM,
          u32("horizontalError").per(100).unit("m"),
          u32("verticalError").per(100).unit("m").range(0, 250_000),
          u32("timeError").per(100).unit("m"),
          u16("speedError").per(100).unit("m/s"),
          CommonFields.distance("clockBias"),
          CommonFields.distance("clockBiasDeviation"),
          CLOCK_DRIFT,
          CLOCK_DRIFT_DEVIATION);

  static final Layout ECEF =
      Layout.littleEndian(
          CommonFields.SET_TIME,
          CommonFields.SEQUENCE,
          CommonFields.MEASUREMENT_SEQUENCE,
          INVALID,
          SOLUTION,
          SATELLITES_USED,
          CommonFields.GPS_TIME,
          UTC,
          CommonFields.distance("x"),
          CommonFields.distance("y"),
          CommonFields.distance("z"),
          velocity("vx"),
          velocity("vy"),
          velocity("vz"),
          DATUM,
          u32("horizontalError").per(100).unit("m").range(0, 1000),
          u32("verticalError").per(100).unit("m").range(0, 1000),
          u32("timeError").per(100).unit("m").range(0, 1000),
          u16("speedError").per(100).unit("m/s").range(0, 300),
          CommonFields.distance("clockBias"),
          CommonFields.distance("clockBiasDeviation"),
          CLOCK_DRIFT,
          CLOCK_DRIFT_DEVIATION);

  private NavigationMessages() {}

  static List<Declaration<Layout>> declarations() {
    return List.of(
        output(
            "1000",
            "geodeticPosition",
            "Latitude, longitude, motion and time, with error estimates (Table II-2)",
            GEODETIC),
        output(
            "1001",
            "ecefPosition",
            "Earth-centred position, velocity and time, with error estimates (Table II-3)",
            ECEF));
  }

  private static Field velocity(String name) {
    return s32(name).per(100).unit("m/s").range(-1000, 1000);
  }
}
