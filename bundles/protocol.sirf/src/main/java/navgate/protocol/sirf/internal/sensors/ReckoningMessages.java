package navgate.protocol.sirf.internal.sensors;

import static navgate.codec.Declaration.input;
import static navgate.codec.Declaration.output;
import static navgate.codec.binary.Fields.bits;
import static navgate.codec.binary.Fields.flag;
import static navgate.codec.binary.Fields.group;
import static navgate.codec.binary.Fields.reserved;
import static navgate.codec.binary.Fields.s16;
import static navgate.codec.binary.Fields.s32;
import static navgate.codec.binary.Fields.u16;
import static navgate.codec.binary.Fields.u32;
import static navgate.codec.binary.Fields.u8;
import static navgate.protocol.sirf.internal.sensors.SensorFields.speed;
import static navgate.protocol.sirf.internal.sensors.SensorFields.subId;
import static navgate.protocol.sirf.internal.sensors.SensorFields.turnRate;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Field;
import navgate.codec.binary.Layout;
import navgate.codec.binary.Scalar;

/** The dead reckoning solution, and the commands that start and steer it. */
final class ReckoningMessages {
  private static final Layout STATE =
      Layout.bigEndian(
          subId(2),
          speed("speed"),
          u16("speedError").per(1e4).unit("m/s"),
          s16("speedScaleFactor").per(1e4),
          u16("speedScaleFactorError").per(1e4),
          turnRate("headingRate"),
          turnRateError("headingRateError"),
          turnRate("gyroBias"),
          turnRateError("gyroBiasError"),
          s16("gyroScaleFactor").per(1e4),
          u16("gyroScaleFactorError").per(1e4),
          u32("positionError").per(100).unit("m"),
          angle("headingError"),
          u8("mode")
              .named(1, "gpsOnly")
              .named(2, "storedCalibration")
              .named(3, "gpsCalibration")
              .named(4, "deadReckoningOnly"),
          u8("reverse").bool(),
          // The table's deg/s is a misprint.
          angle("heading"));

  private static final Layout SUBSYSTEMS =
      Layout.bigEndian(subId(3), motion("gps"), motion("deadReckoning"), reserved(2));

  /** The table gives the position and heading no scale, so they are whole degrees and metres. */
  private static final Layout INITIALIZE =
      Layout.bigEndian(
          subId(1),
          s32("latitude").unit("deg").range(-90, 90).orElse(0),
          s32("longitude").unit("deg").range(-180, 180).orElse(0),
          s32("altitudeEllipsoid").unit("m").orElse(0),
          u16("heading").unit("deg").range(0, 360).orElse(0),
          s32("clockDrift").unit("Hz").orElse(0),
          u32("timeOfWeek").per(100).unit("s").range(0, 604_799.99).orElse(0),
          u16("week").orElse(0),
          u8("channels").range(1, 12).orElse(12),
          bits(
              "reset",
              1,
              flag("useInitialData", 0),
              flag("clearEphemeris", 1),
              flag("clearMemory", 2),
              flag("factoryReset", 3),
              flag("rawData", 4),
              flag("debug", 5)));

  private static final Layout MODE =
      Layout.bigEndian(
          subId(2),
          bits(
              "mode",
              1,
              flag("gpsOnly", 0),
              flag("storedCalibration", 1),
              flag("gpsCalibration", 2),
              flag("deadReckoningOnly", 3)),
          reserved(1));

  private ReckoningMessages() {}

  static List<Declaration<Layout>> declarations() {
    return List.of(
        output(
            "48.2",
            "deadReckoningState",
            "Speed, heading and calibration, with their errors (Table 3-83)",
            STATE),
        output(
            "48.3",
            "navigationSubsystems",
            "Motion according to GPS and to dead reckoning (Table 3-84)",
            SUBSYSTEMS),
        input(
            "172.1",
            "initializeDeadReckoning",
            "Restarts the receiver, optionally from a position and heading (Table 2-48)",
            INITIALIZE),
        input(
            "172.2",
            "setDeadReckoningMode",
            "Chooses when dead reckoning may be used (Table 2-49)",
            MODE));
  }

  private static Field motion(String source) {
    return group(
        source,
        turnRate("headingRate"),
        turnRateError("headingRateError"),
        angle("heading"),
        angle("headingError"),
        speed("speed"),
        speed("speedError"),
        u32("positionError").per(100).unit("m"));
  }

  private static Scalar angle(String name) {
    return u16(name).per(100).unit("deg");
  }

  private static Scalar turnRateError(String name) {
    return u16(name).per(100).unit("deg/s");
  }
}
