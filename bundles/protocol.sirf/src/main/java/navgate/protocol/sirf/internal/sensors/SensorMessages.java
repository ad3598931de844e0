package navgate.protocol.sirf.internal.sensors;

import static navgate.codec.Declaration.input;
import static navgate.codec.Declaration.output;
import static navgate.codec.binary.Fields.bits;
import static navgate.codec.binary.Fields.flag;
import static navgate.codec.binary.Fields.group;
import static navgate.codec.binary.Fields.reserved;
import static navgate.codec.binary.Fields.u16;
import static navgate.codec.binary.Fields.u32;
import static navgate.codec.binary.Fields.u8;
import static navgate.protocol.sirf.internal.sensors.SensorFields.REVERSE_SAMPLES;
import static navgate.protocol.sirf.internal.sensors.SensorFields.TIME_TAG;
import static navgate.protocol.sirf.internal.sensors.SensorFields.speed;
import static navgate.protocol.sirf.internal.sensors.SensorFields.subId;
import static navgate.protocol.sirf.internal.sensors.SensorFields.turnRate;
import static navgate.protocol.sirf.internal.sensors.SensorFields.undescribed;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Layout;
import navgate.codec.binary.Scalar;

/** The readings and calibration of the gyro and odometer that are wired to the receiver. */
final class SensorMessages {
  private static final int SAMPLES = 10;

  private static final Layout ADC_SAMPLES =
      Layout.bigEndian(
          group(
                  "samples",
                  TIME_TAG,
                  u16("adc2Average"),
                  reserved(2),
                  u16("odometerCount"),
                  bits("gpio", 1, flag("reverse", 0)))
              .repeated(SAMPLES));

  private static final Layout DATA_BLOCK =
      Layout.bigEndian(
          subId(8),
          u8("measurementType").names("odometerAndGyro"),
          u8("validSamples").range(1, SAMPLES),
          REVERSE_SAMPLES,
          group("samples", TIME_TAG, speed("speed"), turnRate("headingRate")).repeated(SAMPLES));

  private static final Layout PACKAGE =
      Layout.bigEndian(
          subId(9),
          group(
                  "sensors",
                  u8("type").named(1, "gyro").named(2, "accelerometer"),
                  voltage("zeroRateVoltage").named(0xDEADABBAL, "restoreDefaults"),
                  // Per deg/s for a gyro, per m/s2 for an accelerometer.
                  u32("sensitivity").per(1e4).unit("mV").range(0, 1000),
                  voltage("referenceVoltage"))
              .repeated(4));

  private SensorMessages() {}

  static List<Declaration<Layout>> declarations() {
    return List.of(
        output(
            "45",
            "sensorAdcSamples",
            "One second of unconverted gyro and odometer readings (Table 3-77)",
            ADC_SAMPLES),
        output(
            "48.4",
            "rawDeadReckoningData",
            "Named without a layout; no firmware sends it (Table 3-2)",
            undescribed(4)),
        output(
            "48.6",
            "gyroFactoryCalibration",
            "Which gyro calibrations were started (Table 3-85)",
            gyroCalibration(6)),
        output(
            "48.7",
            "sensorParameters",
            "Base calibration of the odometer and gyro (Table 3-86)",
            parameters(7)),
        output(
            "48.8",
            "sensorDataBlock",
            "One second of speeds and heading rates (Table 3-87)",
            DATA_BLOCK),
        output(
            "48.9",
            "sensorPackageParameters",
            "Type, zero point and sensitivity of four sensors (Table 3-88)",
            PACKAGE),
        input(
            "172.3",
            "setGyroFactoryCalibration",
            "Starts calibrating the gyro (Table 2-50)",
            gyroCalibration(3)),
        input(
            "172.4",
            "setSensorParameters",
            "Sets the base calibration of the odometer and gyro (Table 2-51)",
            parameters(4)),
        input(
            "172.6",
            "pollGyroFactoryCalibration",
            "Asks for message 48.6 (Table 2-52)",
            Layout.bigEndian(subId(6))),
        input(
            "172.7",
            "pollSensorParameters",
            "Asks for message 48.7 (Table 2-53)",
            Layout.bigEndian(subId(7))));
  }

  private static Layout gyroCalibration(int code) {
    return Layout.bigEndian(
        subId(code), bits("start", 1, flag("bias", 0), flag("scaleFactor", 1)), reserved(1));
  }

  private static Layout parameters(int code) {
    return Layout.bigEndian(
        subId(code),
        u8("speedScaleFactor").unit("ticks/m"),
        u16("gyroBias").per(1e4).unit("mV"),
        u16("gyroScaleFactor").per(1e3).unit("mV/(deg/s)"));
  }

  private static Scalar voltage(String name) {
    return u32(name).per(1e4).unit("V").range(0, 5);
  }
}
