package navgate.protocol.sirf.internal.status;

import static navgate.protocol.sirf.internal.Dialects.AXIOM;
import static navgate.protocol.sirf.internal.Dialects.SIRF_GSW;
import static navgate.protocol.sirf.internal.Dialects.UBLOX_MS1;
import static navgate.protocol.sirf.internal.Dialects.UBLOX_TIM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import navgate.api.bytes.ByteView;
import navgate.api.message.Catalog;
import navgate.api.message.InvalidMessageException;
import navgate.api.message.Message;
import navgate.protocol.sirf.internal.Examples;
import navgate.protocol.sirf.internal.SirfProtocol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StatusTablesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      06322E332E322D475358322D322E30352E3032342D4331464C4558312E32 | softwareVersion | version=2.3.2-GSX2-2.05.024-C1FLEX1.2
      0703BD0215492408000122310000472814D4DAEF | clockStatus | week=957, timeOfWeek=349494.12, satellitesUsed=8, clockDrift=74289, clockBias=18216, estimatedTime=349493999
      0B92 | acknowledgment | messageId=146
      0C92 | negativeAcknowledgment | messageId=146
      0D02 10002A0032 0F009C0032 | visibleList | count=2, satellites=[{prn=16, azimuth=42, elevation=50}, {prn=15, azimuth=156, elevation=50}]
      1200 | okToSend | okToSend=false
      2B8F00 | commandParameters | messageId=143, data=00
      327A0012080000000000000000 | sbasParameters | prn=122, mode=testing, timeout=18, flags={userTimeout=false, unhealthy=false, correctionsUnused=false, userPrn=true}
      3415122A0E0A07D3000D000000050700000000 | ppsTime | hour=21, minute=18, second=42, day=14, month=10, year=2003, utcOffset=13, utcOffsetFraction=5, status={timeValid=true, utc=true, utcOffsetCurrent=true}
      E100FF | proprietaryData | data=00ff
      FF4869 | developmentData | text=Hi
      0A000200020000000100000002 | subframeParityFailed | errorId=2, count=2, prn=1, subframe=2
      0A0009000100000001 | satellitePositionUnknown | errorId=9, count=1, prn=1
      0A0009000200000001 | satellitePositionUnknown | errorId=9, count=2, prn=1
      0A000A000100001234 | pseudorangeOutOfRange | errorId=10, count=1, pseudorange=4660
      0A000B000100010000 | dopplerOverflow | errorId=11, count=1, doppler=65536
      0A000C0002 00000007 00001C21 | ephemerisExpired | errorId=12, count=2, prn=7, age=7201
      0A000D0003 FFFFFFFF 00000002 00000003 | storedPositionBad | errorId=13, count=3, x=-1, y=2, z=3
      0A1001000100000001 | oscillatorLockLost | errorId=4097, count=1, vcoLost=1
      0A1003000100000001 | falseAcquisitionReset | errorId=4099, count=1, inTrackCount=1
      0A10080004 00000001 00000002 00001E52 0000000C | backupChecksumFailed | errorId=4104, count=4, computedControlChecksum=1, storedControlChecksum=2, operatingMode=test2, channelCount=12
      0A10080003 00000001 00000002 00000003 | backupChecksumFailed | errorId=4104, count=3, computedClockChecksum=1, storedClockChecksum=2, clockOffset=3
      0A10080002 00000001 00000002 | backupChecksumFailed | errorId=4104, count=2, computedPositionChecksum=1, storedPositionChecksum=2
      0A10090002 00015180 000003BD | realTimeClockInvalid | errorId=4105, count=2, timeOfWeek=86400, week=957
      0A100A0000 | backupSkippedTooFast | errorId=4106, count=0
      0A100B0000 | backupSkippedNoFix | errorId=4107, count=0
      0A2001000100000001 | bufferAllocationFailed | errorId=8193, count=1, uartAllocationError=1
      0A200200020000000100000064 | updateOverrun | errorId=8194, count=2, overruns=1, millisecondErrors=100
      0A20030000 | memoryTestFailed | errorId=8195, count=0
      0A12340002 00000005 00000006 | unlistedError | errorId=4660, count=2, words=[5, 6]
      """)
  void decodesAndEncodesBack(String payload, String name, String fields)
      throws InvalidMessageException {
    Message message = Examples.decode(SIRF_GSW, payload);
    assertThat(message.name()).isEqualTo(name);
    assertThat(message.id()).isEqualTo(String.valueOf(Integer.parseInt(payload, 0, 2, 16)));
    assertThat(message.fields()).hasToString("{" + fields + "}");
  }

  @Test
  void keepsThePaddingOfAVersionString() throws InvalidMessageException {
    Catalog catalog = new SirfProtocol().catalog();
    byte[] frame = Examples.frame("06 322E312E30523031323634204257204100000000");
    Message message = catalog.describe(ByteView.of(frame), Optional.of(UBLOX_TIM)).orElseThrow();
    assertThat(message.fields()).containsEntry("version", "2.1.0R01264 BW A");
    assertThat(catalog.encode(message, Optional.of(UBLOX_TIM))).isEqualTo(frame);
  }

  @Test
  void scalesTheThroughput() throws InvalidMessageException {
    var fields = Examples.decode(SIRF_GSW, "09003B0011001601E5").fields();
    assertThat((Double) fields.get("maxSegmentTime")).isCloseTo(0.3172, within(5e-5));
    assertThat((Double) fields.get("maxLatency")).isCloseTo(0.0914, within(5e-5));
    assertThat((Double) fields.get("averageTrackTime")).isCloseTo(0.1183, within(5e-5));
    assertThat(fields).containsEntry("lastMillisecond", 485L);
  }

  @Test
  void readsPolledParametersByTheCommandsTable() throws InvalidMessageException {
    assertThat(Examples.decode(SIRF_GSW, "2B8F00").derived().values())
        .singleElement()
        .asString()
        .endsWith("=false}");
    assertThat(Examples.decode(SIRF_GSW, "2B0100").derived()).isEmpty();
  }

  @Test
  void namesErrorsByDialect() throws InvalidMessageException {
    assertThat(Examples.decode(AXIOM, "0A0001000100000009").name())
        .isEqualTo("navigationDataParityFailed");
    assertThat(Examples.decode(AXIOM, "0A0009000100000001").name()).isEqualTo("unlistedError");
    assertThat(Examples.decode(SIRF_GSW, "0A0001000100000009").name()).isEqualTo("unlistedError");
  }

  @Test
  void readsTheShortNavigationParameters() throws InvalidMessageException {
    assertThat(
            Examples.decode(UBLOX_MS1, "130100000000011E3C0104001E004B1E00000500016400C8").fields())
        .hasToString(
            "{altitudeConstraint=true, altitudeHoldMode=auto, altitudeSource=lastComputed,"
                + " altitude=0, degradedMode=clockThenDirection, degradedTimeout=30,"
                + " deadReckoningTimeout=60, trackSmoothing=true, dopMask=never, dgpsMode=auto,"
                + " dgpsTimeout=30, elevationMask=7.5, powerMask=30, editingResidual=0,"
                + " steadyStateThreshold=0.5, staticThreshold=0.0, lowPowerMode=1, dutyCycle=100,"
                + " onTime=200}");
  }

  @Test
  void readsTheLongNavigationParameters() throws InvalidMessageException {
    String payload =
        "13 01000000 01 01 FFF6 01 1E 0F 01 00 01 00000000 04 004B 1C 00000000 02 00 1E 00000000"
            + "00 000000C8 000003E8 01 000001F4 01 0001D4C0 00007530 8A 0003 0014 03 09 09";
    assertThat(Examples.frame(payload)).hasSize(65 + 8);
    assertThat(Examples.decode(SIRF_GSW, payload).fields())
        .hasToString(
            "{definition=apm, altitudeHoldMode=always, altitudeSource=user, altitude=-10,"
                + " degradedMode=clockThenDirection, degradedTimeout=30, deadReckoningTimeout=15,"
                + " trackSmoothing=true, staticNavigation=false, threeSatelliteLeastSquares=true,"
                + " dopMask=never, elevationMask=7.5, powerMask=28, dgpsSource=serial,"
                + " dgpsMode=auto, dgpsTimeout=30, pushToFix=false, onTime=200, interval=1000,"
                + " userTasksEnabled=true, userTaskInterval=500, powerCycling=true,"
                + " maxSearchTime=120000, maxOffTime=30000, powerManagement={mode={dutyCycle=50,"
                + " enabled=true}, fixes=3, timeBetweenFixes=20, maxError=20m, maxResponseTime=9,"
                + " priority={timing=timeBetweenFixes, accuracy=horizontalError}}}");
  }

  @Test
  void readsBothFormsOfDgpsStatus() throws InvalidMessageException {
    String corrections = "18024E 08FF9C" + "000000".repeat(10);
    assertThat(
            Examples.decode(SIRF_GSW, "1B01 0405" + "00".repeat(12) + corrections)
                .fields()
                .toString())
        .startsWith("{source=sbas, correctionAges=[4, 5, 0,")
        .contains("corrections=[{prn=24, correction=5.9}, {prn=8, correction=-1.0}, {prn=0,");
    Message beacon =
        Examples.decode(SIRF_GSW, "1B03 000004B0 25 03 00000100 0028 000F" + corrections);
    assertThat(beacon.derived()).containsEntry("frequency", 310_000L);
    assertThat(beacon.fields().toString())
        .startsWith(
            "{source=beacon, frequencyAbove190kHz=120000, format={bitRate=200, modulation=msk,"
                + " synchronous=true, errorCorrection=false}, status={signalValid=true,"
                + " autoFrequency=true, autoBitRate=false}, signalMagnitude=256,"
                + " signalStrength=40, snr=15, corrections=[{prn=24, correction=5.9}");
  }

  @Test
  void readsTheStatisticsStatusByPositionMode() throws InvalidMessageException {
    String head =
        "E106 0159 0002 0003 00000001 FFFFFFFE 00000003 00000004 FFFB 06 0007 08 09 0A 0B";
    assertThat(Examples.frame(head + "05 05 0002 01 00")).hasSize(39 + 8);
    assertThat(Examples.decode(SIRF_GSW, head + "05 05 0002 01 00").fields())
        .hasToString(
            "{subId=6, timeToFirstFix={sinceReset=34.5, sinceAiding=0.2, firstNavigation=0.3},"
                + " aidingError={north=1, east=-2, down=3, time=4, frequency=-5},"
                + " uncertainty={horizontal=6, vertical=7, time=8, frequency=9},"
                + " aidedEphemerides=10, aidedAcquisitions=11, navigationMode=kalmanFilter,"
                + " positionMode=kalmanFilter, filterStatus=altitudeOutOfRange, startMode=warm}");
    assertThat(Examples.decode(SIRF_GSW, head + "04 04 0100 00 00").fields().toString())
        .contains("positionMode=frameSync", "dopExceeded=true")
        .containsOnlyOnce("true");
  }
}
