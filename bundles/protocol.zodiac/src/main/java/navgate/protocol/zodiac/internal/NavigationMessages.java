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
import navgate.codec.binary.Layout;

/** The messages that state a navigation solution. */
final class NavigationMessages {
  static final Layout GEODETIC =
      Layout.littleEndian(
          CommonFields.SET_TIME,
          CommonFields.SEQUENCE,
          CommonFields.MEASUREMENT_SEQUENCE,
          bits(
              "invalid",
              2,
              flag("altitudeUsed", 0),
              flag("noDgps", 1),
              flag("tooFewSatellites", 2),
              flag("horizontalErrorExceeded", 3),
              flag("verticalErrorExceeded", 4)),
          bits("solution", 2, flag("propagated", 0), flag("altitudeUsed", 1), flag("dgps", 2)),
          u16("satellitesUsed").range(0, 12),
          bits("navigation", 2, flag("polar", 0)),
          CommonFields.GPS_TIME,
          group(
              "utc",
              u16("day").range(1, 31),
              u16("month").range(1, 12),
              u16("year").range(1980, 2079),
              u16("hour").range(0, 23),
              u16("minute").range(0, 59),
              u16("second").unit("s").range(0, 59),
              CommonFields.nanoseconds()),
          s32("latitude").per(1e8).unit("rad").range(-Math.PI / 2, Math.PI / 2),
          s32("longitude").per(1e8).unit("rad").range(-Math.PI, Math.PI),
          s32("height").per(100).unit("m").range(-50_000, 50_000),
          s16("geoidSeparation").per(100).unit("m").range(-200, 200),
          u32("speed").per(100).unit("m/s").range(0, 1000),
          u16("course").per(1000).unit("rad").range(0, 2 * Math.PI),
          s16("magneticVariation").per(1e4).unit("rad").range(-Math.PI / 4, Math.PI / 4),
          s16("climb").per(100).unit("m/s").range(-300, 300),
          // 0 is WGS-84, up to 188 are built in, and 300 to 304 are the user's.
          u16("datum").range(0, 304),
          u32("horizontalError").per(100).unit("m"),
          u32("verticalError").per(100).unit("m").range(0, 250_000),
          u32("timeError").per(100).unit("m"),
          u16("speedError").per(100).unit("m/s"),
          s32("clockBias").per(100).unit("m").range(-9e6, 9e6),
          s32("clockBiasDeviation").per(100).unit("m").range(-9e6, 9e6),
          s32("clockDrift").per(100).unit("m/s").range(-1000, 1000),
          s32("clockDriftDeviation").per(100).unit("m/s").range(-1000, 1000));

  private NavigationMessages() {}

  static List<Declaration<Layout>> declarations() {
    return List.of(
        output(
            "1000",
            "geodeticPosition",
            "Latitude, longitude, motion and time, with error estimates (Table II-2)",
            GEODETIC));
  }
}
