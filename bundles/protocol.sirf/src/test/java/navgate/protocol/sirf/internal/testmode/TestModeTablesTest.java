package navgate.protocol.sirf.internal.testmode;

import navgate.protocol.sirf.internal.sensors.Decoded;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TestModeTablesTest {
  private static final String REPORT =
      "0001 001E 0002 3F70 001F 0D29 0000 0000 0006 01C6 0005 1B0E 000EB41A";
  private static final String SIGNAL =
      """
      prn=1 period=30 bitSyncTime=2 cn0Mean=45.4 cn0Sigma=0.5
      clockDriftChange=692.6 clockDrift=96361.0
      """;

  @Test
  void printedMode1Report() throws Exception {
    Decoded.of(17, "10 0015 001E 0005 88B8 00C8 1B58 0004 0001")
        .is("testMode1")
        .has(
            """
        prn=21 period=30 bitSyncTime=5 bitCount=35000 poorStatusCount=200 goodStatusCount=7000
        parityErrors=4 lostVcoCount=1
        """);
  }

  /** The manuals print the bit count, 0x3F70, as 13680 and as 16420. It is 16240. */
  @Test
  void printedMode2Report() throws Exception {
    Decoded.of(51, "14" + REPORT + "00".repeat(22))
        .is("testMode2Or3")
        .has(SIGNAL)
        .has("bitCount=16240 poorStatusCount=31 goodStatusCount=3369 frameSyncTime=6");
  }

  @Test
  void laterModes() throws Exception {
    Decoded.of(51, "14" + REPORT + "0003 0003AB88 0000AFF0 00000000 8000 0000 00000000")
        .is("testMode2Or3")
        .has("bad1kHzBitCount=3 absI20ms=240520 absQ1ms=45040 rtcFrequency=32768");
    Decoded.of(29, "14 04 01 0001 001E 0002 01C6 0005 1B0E 000EB41A 0003 0003AB88 0000AFF0")
        .is("testMode4")
        .has(SIGNAL)
        .has("testMode=4 variant=1 bad1kHzBitCount=3 absI20ms=240520 absQ1ms=45040");
    Decoded.of(51, "2E" + REPORT + "0000 000202D5 000049E1 000003B6 8000 5555 AF 000000")
        .is("testModes3To6")
        .has(SIGNAL)
        .has("absI20ms=131797 absQ20ms=18913 phaseLock=0.95 rtcFrequency=32768 eclkRatio=1.0")
        .has("inputs.agc=47 inputs.timerSync=true");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 8})
  void channelCountIsNotTakenForASubId(int count) throws Exception {
    Decoded.of(
            6 + 14 * count,
            "30 0" + count + "00000000" + "00 18 000660D0 00003039 00174ADC".repeat(count))
        .is("testMode4Ranges")
        .has(
            """
            channels.0.prn=24 channels.0.timeTag=418000 channels.0.pseudorange=1234.5
            channels.0.carrierFrequency=15264.92
            """);
  }

  @Test
  void trackingLoops() throws Exception {
    Decoded.of(28, "31 01 00000000 00 18 000660D0 00080000 FFE00000 00000C00 FFE7F000")
        .is("testMode4Loops")
        .has(
            """
        channels.0.carrierDopplerRate=0.5 channels.0.carrierDoppler=-2.0
        channels.0.carrierPhase=3.0 channels.0.codeOffset=-1.0
        """);
  }

  /** The second example sums correctly, though its 0001 601E looks like a slip for 0006 001E. */
  @Test
  void printedCommands() throws Exception {
    Decoded.of(7, "96 1E51 0006 001E").is("switchOperatingMode").has("mode=test1 prn=6 period=30");
    Decoded.of(13, "96 1E55 0001 601E 0014 0014 0014")
        .has("mode=test5 prn=1 period=24606 mode4Period=20 mode4MaxPeriod=20 attenuationPeriod=20");
    Decoded.of(8, "96 1E51 0006 001E 00").has("mode=test1 prn=6 period=30 signalStage=strong");
  }
}
