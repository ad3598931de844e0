package navgate.protocol.sirf.internal.sensors;

import static navgate.codec.Declaration.input;
import static navgate.codec.Declaration.output;
import static navgate.codec.binary.Fields.bits;
import static navgate.codec.binary.Fields.flag;
import static navgate.codec.binary.Fields.numberSet;
import static navgate.codec.binary.Fields.reserved;
import static navgate.protocol.sirf.internal.sensors.SensorFields.subId;
import static navgate.protocol.sirf.internal.sensors.SensorFields.undescribed;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Layout;

/** Why dead reckoning is not valid or was not updated. With no flag set, all is well. */
final class ReckoningStatusMessages {
  private static final Layout STATUS =
      Layout.bigEndian(
          subId(1),
          bits(
              "navigation",
              1,
              flag("gpsOnlyRequired", 0),
              flag("movingAtStartUp", 1),
              flag("positionInvalid", 2),
              flag("headingInvalid", 3),
              flag("calibrationInvalid", 4),
              flag("dataInvalid", 5),
              flag("coldStart", 6)),
          bits(
              "data",
              2,
              flag("gyroNotOperational", 0),
              flag("speedNotOperational", 1),
              flag("measurementTooShort", 2),
              flag("checksumInvalid", 3),
              flag("timedOut", 4),
              flag("timestampStuck", 5),
              flag("byteStreamStuck", 6),
              flag("wheelTicksJumped", 7),
              flag("gyroAtLimit", 8),
              flag("tooManyMessages", 9),
              flag("intervalNotPositive", 10)),
          bits(
              "calibration",
              1,
              flag("gyroBiasInvalid", 0),
              flag("gyroScaleInvalid", 1),
              flag("speedScaleInvalid", 2),
              flag("gpsCalibrationNotReady", 3),
              flag("biasDataInvalid", 4),
              flag("zeroSpeedBiasNotUpdated", 5),
              flag("biasScaleFactorTooLow", 6)),
          bits(
              "scaleCalibration",
              1,
              flag("gyroHeadingInvalid", 0),
              flag("gyroDataInvalid", 1),
              flag("gyroPositionInvalid", 2),
              flag("gyroScaleFactorTooLow", 3),
              flag("speedDataInvalid", 4),
              flag("speedPositionInvalid", 5),
              flag("speedGpsVelocityInvalid", 6),
              flag("speedScaleFactorTooLow", 7)),
          bits(
              "position",
              1,
              flag("navigationInvalidAtReset", 0),
              flag("movingAtReset", 1),
              flag("movingAtStartUp", 3),
              flag("gpsPositionInvalid", 4),
              flag("coldStart", 5),
              flag("dataInvalid", 6)),
          bits(
              "heading",
              1,
              flag("movingAtStartUp", 0),
              flag("gpsPositionInvalid", 1),
              flag("gpsSpeedInvalid", 2),
              flag("notUpdatedByGps", 3),
              flag("gpsIntervalOutOfRange", 4),
              flag("coldStart", 5),
              flag("dataInvalid", 6)),
          // The manual describes these two with the text of the next two, so their bits go by
          // number.
          numberSet("subsystemBits", 1, 0),
          numberSet("integrationBits", 1, 0),
          bits(
              "calibrationUpdate",
              1,
              flag("gyroDataInvalid", 0),
              flag("gyroPositionInvalid", 1),
              flag("gyroGpsVelocityInvalid", 2),
              flag("gyroHeadingNotUpdated", 3),
              flag("speedDataInvalid", 4),
              flag("speedPositionInvalid", 5),
              flag("speedGpsVelocityInvalid", 6),
              flag("stateNotUpdated", 7)),
          bits(
              "positionUpdate",
              1,
              flag("notKalmanMode", 0),
              flag("errorAbove50m", 1),
              flag("noPreviousKalmanUpdate", 2),
              flag("gpsErrorBelowReckoningError", 3),
              flag("reckoningErrorBelow50m", 4),
              flag("fewerThanFourSatellites", 5),
              flag("noSatellites", 6),
              flag("reckoningOnlyRequired", 7)),
          bits(
              "headingUpdate",
              1,
              flag("notKalmanMode", 0),
              flag("tooSlow", 1),
              flag("fewerThanFourSatellites", 2),
              flag("velocityVarianceTooHigh", 3),
              flag("gpsNoBetterThanReckoning", 4),
              flag("kalmanNotUpdated", 5),
              flag("speedTransientIncomplete", 6)),
          bits(
              "gps",
              1,
              flag("fewerThanFourSatellites", 0),
              flag("errorAbove30m", 1),
              flag("kalmanNotUpdated", 2),
              flag("positionInvalid", 4),
              flag("velocityErrorTooHigh", 5),
              flag("tooSlow", 6),
              flag("headingNotUpdated", 7)),
          reserved(2));

  private ReckoningStatusMessages() {}

  static List<Declaration<Layout>> declarations() {
    return List.of(
        output(
            "48.1",
            "deadReckoningStatus",
            "Why dead reckoning is invalid or was not updated (Table 3-82)",
            STATUS),
        output(
            "48.5",
            "deadReckoningValidity",
            "Named without a layout; no firmware sends it (Table 3-2)",
            undescribed(5)),
        input(
            "172.5",
            "pollDeadReckoningValidity",
            "Named without a layout; no firmware accepts it (Table 2-2)",
            undescribed(5)));
  }
}
