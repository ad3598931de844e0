package navgate.protocol.sirf.internal.sensors;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual prints no example of these messages: all bytes are worked out from its tables. */
class SensorTablesTest {
  @Test
  void status() throws Exception {
    Decoded.of(17, "30 01 41 0402 28 81 12 08 05 80 90 22 42 24 0000")
        .is("deadReckoningStatus")
        .has("subsystemBits=[0,2] integrationBits=[7]")
        .flags(
            """
            navigation.gpsOnlyRequired navigation.coldStart
            data.speedNotOperational data.intervalNotPositive
            calibration.gpsCalibrationNotReady calibration.zeroSpeedBiasNotUpdated
            scaleCalibration.gyroHeadingInvalid scaleCalibration.speedScaleFactorTooLow
            position.movingAtReset position.gpsPositionInvalid heading.notUpdatedByGps
            calibrationUpdate.speedDataInvalid calibrationUpdate.stateNotUpdated
            positionUpdate.errorAbove50m positionUpdate.fewerThanFourSatellites
            headingUpdate.tooSlow headingUpdate.speedTransientIncomplete
            gps.kalmanNotUpdated gps.velocityErrorTooHigh
            """);
  }

  @Test
  void state() throws Exception {
    Decoded.of(
            32, "30 02 04D2 01F4 FF9C 00C8 FF06 000A FFCE 0005 012C 0190 000186A0 0096 03 01 8C9F")
        .is("deadReckoningState")
        .has(
            """
            speed=12.34 speedError=0.05 speedScaleFactor=-0.01 speedScaleFactorError=0.02
            headingRate=-2.5 headingRateError=0.1 gyroBias=-0.5 gyroBiasError=0.05
            gyroScaleFactor=0.03 gyroScaleFactorError=0.04 positionError=1000.0 headingError=1.5
            mode=gpsCalibration reverse=true heading=359.99
            """);
  }

  @Test
  void subsystems() throws Exception {
    Decoded.of(
            36,
            "30 03 FF9C 000A 8CA0 0014 03E8 001E 000001F4"
                + "0064 0001 2328 0002 07D0 0003 00000258 0000")
        .is("navigationSubsystems")
        .has(
            """
            gps.headingRate=-1.0 gps.headingRateError=0.1 gps.heading=360.0 gps.headingError=0.2
            gps.speed=10.0 gps.speedError=0.3 gps.positionError=5.0
            deadReckoning.heading=90.0 deadReckoning.speed=20.0 deadReckoning.positionError=6.0
            """);
  }

  @Test
  void samples() throws Exception {
    Decoded.of(111, "2D" + "00".repeat(99) + "000003E8 2000 0000 0011 01")
        .is("sensorAdcSamples")
        .has("samples.9.timeTag=1000 samples.9.adc2Average=8192 samples.9.odometerCount=17")
        .flags("samples.9.gpio.reverse");
    Decoded.of(86, "30 08 00 0A 0201" + "00".repeat(72) + "000003E8 04D2 FF06")
        .is("sensorDataBlock")
        .has("measurementType=odometerAndGyro validSamples=10 reverseSamples=[0,9]")
        .has("samples.9.timeTag=1000 samples.9.speed=12.34 samples.9.headingRate=-2.5");
  }

  @Test
  void calibration() throws Exception {
    Decoded.of(4, "30 06 01 00").is("gyroFactoryCalibration").flags("start.bias");
    Decoded.of(4, "AC 03 02 00").is("setGyroFactoryCalibration").flags("start.scaleFactor");
    String parameters = "speedScaleFactor=4 gyroBias=2.5 gyroScaleFactor=22.0";
    Decoded.of(7, "30 07 04 61A8 55F0").is("sensorParameters").has(parameters);
    Decoded.of(7, "AC 04 04 61A8 55F0").is("setSensorParameters").has(parameters);
    Decoded.of(
            54, "30 09 01 DEADABBA 00035B60 0000C350" + "02 000061A8 000F4240 000080E8".repeat(3))
        .is("sensorPackageParameters")
        .has(
            """
            sensors.0.type=gyro sensors.0.zeroRateVoltage=restoreDefaults sensors.0.sensitivity=22.0
            sensors.3.type=accelerometer sensors.3.zeroRateVoltage=2.5 sensors.3.referenceVoltage=3.3
            """);
  }

  @Test
  void initializeAndSetMode() throws Exception {
    Decoded.of(28, "AC 01 0000002F FFFFFF86 FFFFFFF6 010E 000124F8 0083D600 039C 0C 13")
        .is("initializeDeadReckoning")
        .has(
            """
            latitude=47 longitude=-122 altitudeEllipsoid=-10 heading=270 clockDrift=75000
            timeOfWeek=86400.0 week=924 channels=12
            """)
        .flags("reset.useInitialData reset.clearEphemeris reset.rawData");
    Decoded.of(4, "AC 02 04 00").is("setDeadReckoningMode").flags("mode.gpsCalibration");
  }

  @ParameterizedTest
  @CsvSource({
    "2, AC06, pollGyroFactoryCalibration",
    "2, AC07, pollSensorParameters",
    "6, AC0A00000000, enableCarBus",
    "6, AC0B00000000, disableCarBus",
    "2, AC05, pollDeadReckoningValidity",
    "4, 30041234, rawDeadReckoningData",
    "3, 300512, deadReckoningValidity"
  })
  void messagesWithoutNamedFields(int length, String payload, String name) throws Exception {
    Decoded.of(length, payload).is(name);
  }

  @ParameterizedTest
  @CsvSource({
    "02, carBusWheelPulses, withReverse, 100, 400",
        "06, carBusWheelPulses, withoutReverse, 100, 400",
    "03, carBusWheelSpeeds, withReverse, 1.0, 4.0",
        "07, carBusWheelSpeeds, withoutReverse, 1.0, 4.0",
    "04, carBusWheelRates, withReverse, 1.0, 4.0", "08, carBusWheelRates, withoutReverse, 1.0, 4.0"
  })
  void sensorTypeDecidesWhatTheWheelsReport(
      String code, String name, String type, String first, String last) throws Exception {
    Decoded.of(22, "AC 09" + code + "01 0000 24 000003E8 04D2 0064 00C8 012C 0190 00")
        .is(name)
        .has("sensorType=" + type)
        .has("samples.0.wheels.rightFront=" + first)
        .has("samples.0.wheels.leftRear=" + last)
        .flags("samples.0.valid.rightFront samples.0.valid.leftRear");
  }

  @Test
  void carBusMotion() throws Exception {
    Decoded.of(182, "AC 09 01 0B 0400" + "07 000003E8 04D2 FF06 0000 0000 0000 00".repeat(11))
        .is("carBusGyro")
        .has("reverseSamples=[10] samples.10.odometerSpeed=12.34 samples.10.gyroRate=-2.5");
    Decoded.of(22, "AC 09 09 01 0001 08 000003E8 04D2 FF06 F8F8 05DC FE0C 00")
        .is("carBusDynamics")
        .has("samples.0.steeringAngle=-90.0 samples.0.longitudinalAcceleration=1.5")
        .has("samples.0.lateralAcceleration=-0.5")
        .flags("samples.0.valid.steeringAngle");
    Decoded.of(22, "AC 09 0A 01 0000 08 000003E8 0000 FF06 2652 05DC FE0C 00")
        .is("carBusInertial")
        .has("samples.0.gyroRate=-2.5 samples.0.verticalAcceleration=9.81")
        .flags("samples.0.valid.verticalAcceleration");
    Decoded.of(
            175, "AC 0E 0A 0A 0A" + "00".repeat(153) + "0041 000003E8 FF06 4128 0684 FCBE 0064 00")
        .is("carBusFiveAxes")
        .has(
            """
            samples.9.headingRate=-2.5 samples.9.zAcceleration=10.0 samples.9.xAcceleration=1.0
            samples.9.yAcceleration=-0.5 samples.9.pitchRate=1.0
            """)
        .flags("samples.9.valid.timeTag samples.9.valid.pitchRate");
  }
}
