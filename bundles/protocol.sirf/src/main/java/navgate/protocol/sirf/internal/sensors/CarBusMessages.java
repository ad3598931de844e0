package navgate.protocol.sirf.internal.sensors;

import static navgate.codec.Declaration.input;
import static navgate.codec.binary.Fields.bits;
import static navgate.codec.binary.Fields.flag;
import static navgate.codec.binary.Fields.group;
import static navgate.codec.binary.Fields.reserved;
import static navgate.codec.binary.Fields.s16;
import static navgate.codec.binary.Fields.u8;
import static navgate.protocol.sirf.internal.sensors.SensorFields.REVERSE_SAMPLES;
import static navgate.protocol.sirf.internal.sensors.SensorFields.TIME_TAG;
import static navgate.protocol.sirf.internal.sensors.SensorFields.speed;
import static navgate.protocol.sirf.internal.sensors.SensorFields.subId;
import static navgate.protocol.sirf.internal.sensors.SensorFields.turnRate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import navgate.codec.Declaration;
import navgate.codec.binary.Field;
import navgate.codec.binary.Layout;
import navgate.codec.binary.Scalar;

/**
 * Sensor readings that the host passes on from the vehicle's bus. The sensor type of 172.9 decides
 * what its four data words mean, so each meaning is a message of its own.
 */
final class CarBusMessages {
  private static final int SENSOR_TYPE_OFFSET = 1;

  /** Added to types 1 to 4 when the bus does not report reverse gear. */
  private static final int WITHOUT_REVERSE = 4;

  private static final double TWO_G = 2 * 9.80665;
  private static final List<String> WHEELS =
      List.of("rightFront", "leftFront", "rightRear", "leftRear");

  private static final Field SAMPLE_COUNT = u8("sampleCount").range(0, 11).count();
  private static final Field ODOMETER = speed("odometerSpeed").range(0, 100);
  private static final Field GYRO = turnRate("gyroRate").range(-120, 120);
  private static final Field LONGITUDINAL = acceleration("longitudinalAcceleration");
  private static final Field LATERAL = acceleration("lateralAcceleration");
  private static final Scalar TIME_VALID = flag("timeTag", 0);
  private static final Scalar ODOMETER_VALID = flag("odometerSpeed", 1);
  private static final Scalar GYRO_VALID = flag("gyroRate", 2);
  private static final Scalar LONGITUDINAL_VALID = flag("longitudinalAcceleration", 4);
  private static final Scalar LATERAL_VALID = flag("lateralAcceleration", 5);

  private static final Layout GYRO_AND_SPEED =
      reverseOptional(
          1,
          bits("valid", 1, TIME_VALID, ODOMETER_VALID, GYRO_VALID),
          TIME_TAG,
          ODOMETER,
          GYRO,
          reserved(7));

  private static final Layout DYNAMICS =
      Layout.bigEndian(
          subId(9),
          u8("sensorType").is(9),
          SAMPLE_COUNT,
          REVERSE_SAMPLES,
          samples(
              bits(
                  "valid",
                  1,
                  TIME_VALID,
                  ODOMETER_VALID,
                  GYRO_VALID,
                  flag("steeringAngle", 3),
                  LONGITUDINAL_VALID,
                  LATERAL_VALID),
              TIME_TAG,
              ODOMETER,
              GYRO,
              s16("steeringAngle").per(20).unit("deg").range(-720, 720),
              LONGITUDINAL,
              LATERAL,
              reserved(1)));

  /** This type has neither reverse gear nor an odometer. */
  private static final Layout INERTIAL =
      Layout.bigEndian(
          subId(9),
          u8("sensorType").is(10),
          SAMPLE_COUNT,
          reserved(2),
          samples(
              bits(
                  "valid",
                  1,
                  TIME_VALID,
                  GYRO_VALID,
                  flag("verticalAcceleration", 3),
                  LONGITUDINAL_VALID,
                  LATERAL_VALID),
              TIME_TAG,
              reserved(2),
              GYRO,
              // The table says both "up" and "downward".
              acceleration("verticalAcceleration"),
              LONGITUDINAL,
              LATERAL,
              reserved(1)));

  private static final Layout FIVE_AXES =
      Layout.bigEndian(
          subId(14),
          u8("sensorType").oneOf(10).orElse(10),
          u8("validSamples").range(0, 10),
          u8("frequency").unit("Hz").oneOf(10).orElse(10),
          group(
                  "samples",
                  bits(
                      "valid",
                      2,
                      TIME_VALID,
                      flag("headingRate", 2),
                      flag("zAcceleration", 3),
                      flag("xAcceleration", 4),
                      flag("yAcceleration", 5),
                      flag("pitchRate", 6)),
                  TIME_TAG,
                  turnRate("headingRate").range(-60, 60),
                  axis("zAcceleration"),
                  axis("xAcceleration"),
                  axis("yAcceleration"),
                  turnRate("pitchRate").range(-60, 60),
                  reserved(1))
              .repeated(10));

  private CarBusMessages() {}

  static List<Declaration<Layout>> declarations() {
    return List.of(
        input(
            "172.9",
            "carBusGyro",
            "Gyro rate and speed: sensor types 1 and 5 (Table 2-54)",
            GYRO_AND_SPEED),
        input(
            "172.9",
            "carBusWheelPulses",
            "Pulses of each wheel: sensor types 2 and 6 (Table 2-54)",
            wheels(2, wheel -> s16(wheel).range(0, 4000))),
        input(
            "172.9",
            "carBusWheelSpeeds",
            "Speed of each wheel: sensor types 3 and 7 (Table 2-54)",
            wheels(3, wheel -> s16(wheel).per(100).unit("m/s").range(0, 100))),
        input(
            "172.9",
            "carBusWheelRates",
            "Angular speed of each wheel: sensor types 4 and 8 (Table 2-54)",
            wheels(4, wheel -> s16(wheel).per(100).unit("rad/s").range(-327.67, 327.67))),
        input(
            "172.9",
            "carBusDynamics",
            "Gyro rate, speed, steering and acceleration: sensor type 9 (Table 2-54)",
            DYNAMICS),
        input(
            "172.9",
            "carBusInertial",
            "Yaw rate and three accelerations: sensor type 10 (Table 2-54)",
            INERTIAL),
        input(
            "172.10",
            "enableCarBus",
            "Enables the car bus (Table 2-55)",
            Layout.bigEndian(subId(10), reserved(4))),
        input(
            "172.11",
            "disableCarBus",
            "Disables the car bus (Table 2-56)",
            Layout.bigEndian(subId(11), reserved(4))),
        input(
            "172.14",
            "carBusFiveAxes",
            "One second of two turn rates and three accelerations (Table 2-57)",
            FIVE_AXES));
  }

  private static Layout wheels(int type, Function<String, Field> reading) {
    List<Scalar> valid = new ArrayList<>(List.of(TIME_VALID, ODOMETER_VALID));
    for (String wheel : WHEELS) {
      valid.add(flag(wheel, valid.size()));
    }
    return reverseOptional(
        type,
        bits("valid", 1, valid.toArray(Scalar[]::new)),
        TIME_TAG,
        ODOMETER,
        group("wheels", WHEELS.stream().map(reading).toArray(Field[]::new)),
        reserved(1));
  }

  private static Layout reverseOptional(int type, Field... sample) {
    Set<Integer> types = Set.of(type, type + WITHOUT_REVERSE);
    return Layout.bigEndian(
            subId(9),
            u8("sensorType")
                .named(type, "withReverse")
                .named(type + WITHOUT_REVERSE, "withoutReverse"),
            SAMPLE_COUNT,
            REVERSE_SAMPLES,
            samples(sample))
        .onlyWhen(payload -> types.contains(payload.u8(SENSOR_TYPE_OFFSET)));
  }

  private static Field samples(Field... sample) {
    return group("samples", sample).repeatedBy("sampleCount");
  }

  private static Scalar acceleration(String name) {
    return s16(name).per(1000).unit("m/s2").range(-15, 15);
  }

  private static Scalar axis(String name) {
    return s16(name).per(1668).unit("m/s2").range(-TWO_G, TWO_G);
  }
}
