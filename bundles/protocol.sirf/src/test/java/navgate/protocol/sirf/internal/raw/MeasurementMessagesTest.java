package navgate.protocol.sirf.internal.raw;

import static navgate.protocol.sirf.internal.raw.RawExamples.assertNear;
import static navgate.protocol.sirf.internal.raw.RawExamples.gsw;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import navgate.api.message.Message;
import navgate.protocol.sirf.internal.Dialects;
import navgate.protocol.sirf.internal.Examples;
import org.junit.jupiter.api.Test;

class MeasurementMessagesTest {
  private static final String WORDS =
      "00C0342A 9B688AB0 113FDE2D 714FA0A7 FFFACC55 40157EFF EEDFFFA8 0365A867 FC67708B EB5860F4";

  @Test
  void rawTrackerOfTheMs1Manual() throws Exception {
    Message m =
        Examples.decode(
            Dialects.UBLOX_MS1,
            "05000000010007003f00e2facf000a00830000dbb0 0012bc0900004a40fa2d2a6a0000"
                + "2e2e2d2e2e2e2e2e2e2e000003e80005");
    assertThat(m.fields())
        .containsEntry("prn", 7L)
        .containsEntry("bitNumber", 14_875_343L)
        .containsEntry("codePhase", 0.858154296875)
        .containsEntry("timeTag", 19_008L);
    assertNear(m.fields(), "carrierDoppler", 1199.00878906, 1e-8);
    assertNear(m.fields(), "deltaCarrier", -95_413.3964844, 1e-7);
    assertNear(m.derived(), "transmitTime", 297_506.870128894, 1e-9);
    assertNear(
        m.derived(),
        "ambiguousPseudorange",
        (0.138 - 131.858154296875 / 1_023_000) * 299_792_458,
        1e-4);
    assertNear(m.derived(), "doppler", 95_414.09, 0.01);
    assertNear(m.derived(), "deltaRange", 18_156.57, 0.01);
  }

  @Test
  void aShortAccumulationGivesNoDeltaRange() throws Exception {
    Message m =
        Examples.decode(
            Dialects.AXIOM,
            "05 00000007 0013 003F 00EA1BD4 000D 0392 00009783 000DF45E"
                + "000105B5 FF90F5C2 0000 24282727232724242729 05 07 0013 003F");
    assertThat(m.fields())
        .containsEntry("channel", 7L)
        .containsEntry("prn", 19L)
        .containsEntry("chip", 914L)
        .containsEntry("phaseLossCount", 7L)
        .containsEntry("integrationInterval", 19L);
    assertThat(m.derived())
        .containsEntry("carrierContinuous", false)
        .doesNotContainKey("deltaRange");
  }

  @Test
  void subframeInEitherPolarity() throws Exception {
    Message m = gsw("08 00 19" + WORDS);
    assertThat(m.fields()).containsEntry("channel", 0L).containsEntry("prn", 25L);
    // The printed telemetry word lacks its preamble, 8B.
    assertThat(m.derived())
        .containsEntry("failedWords", List.of(1L))
        .containsEntry("subframeId", 2L);
    String repaired = "22" + WORDS.substring(2).replace(" ", "");
    Map<String, Object> derived = gsw("08 00 19" + repaired).derived();
    assertThat(derived).containsEntry("parityValid", true);
    assertThat((String) new Decoded(derived).get("data")).startsWith("8b00d06da22a44ff783ac17d");
    byte[] inverted = HexFormat.of().parseHex(repaired);
    for (int i = 0; i < inverted.length; i++) {
      inverted[i] = (byte) ~inverted[i];
    }
    assertThat(gsw("08 00 19" + HexFormat.of().formatHex(inverted)).derived()).isEqualTo(derived);
  }

  /** The TIM manual's doubles are in brackets; each order must give the same fields. */
  private static Message inBothOrders(String payload) throws Exception {
    String doubles = "\\[(\\w{8})(\\w{8})]";
    Message swapped = gsw(payload.replaceAll(doubles, "$1$2"));
    assertThat(swapped.fields()).containsEntry("doubleOrder", "halvesSwapped");
    Map<String, Object> plain = new LinkedHashMap<>(swapped.fields());
    plain.put("doubleOrder", "bigEndian");
    assertThat(gsw(payload.replaceAll(doubles, "$2$1")).fields()).isEqualTo(plain);
    return swapped;
  }

  @Test
  void measurement() throws Exception {
    Message m =
        inBothOrders(
            "1C 06 00045178 04 [11989123411D0B32] [6C0417CF417B1DD5] 468FE814"
                + "[A29D4F2741543299] 7530 07 27272727262726262626 03E8 01F4 0000 00 00");
    assertThat(m.fields())
        .containsEntry("timeTag", 283_000L)
        .containsEntry("timeInTrack", 30_000L)
        .containsEntry("meanDeltaRangeTime", 500L);
    assertNear(m.fields(), "softwareTime", 475_852.517184, 1e-6);
    assertNear(m.fields(), "pseudorange", 28_433_750.750999, 1e-6);
    assertNear(m.fields(), "carrierFrequency", 18_420.039063, 1e-6);
    assertNear(m.fields(), "carrierPhase", 5_294_694.540851, 1e-6);
    assertNear(m.derived(), "transmitTime", 475_852.422339, 1e-6);
    assertThat(m.derived())
        .containsEntry(
            "gsw2Sync",
            Map.of(
                "integrationTime",
                10L,
                "alignment",
                "noMillisecondErrors",
                "autocorrelation",
                "ruledOut"));
  }

  @Test
  void dgps() throws Exception {
    Map<String, Object> f = gsw("1D000F00B501BFC97C673CAAAAAB3FBFFE1240A0000040A00000").fields();
    assertThat(f)
        .containsEntry("prn", 15L)
        .containsEntry("issueOfData", 181L)
        .containsEntry("source", "sbas");
    assertNear(f, "pseudorangeCorrection", -1.574109, 1e-6);
    assertNear(f, "pseudorangeRateCorrection", 0.020833, 1e-6);
    assertNear(f, "correctionAge", 1.499941, 1e-6);
  }

  @Test
  void satelliteState() throws Exception {
    Map<String, Object> f =
        inBothOrders(
                "1E 11 [05BE55CA411258BE] [DC1E7D7541740CD9] [102603184160055A] [1EB8E202416BB779]"
                    + "[BF725276C09BE6FB] [C283C956406F9368] [821A6AD740A2A0CD] [DCE33C2A3EF1E949]"
                    + "2CD3EFE6 01 00000000 00000000 4094F18C")
            .fields();
    assertThat(f).containsEntry("prn", 17L).containsEntry("source", "ephemeris");
    assertNear(f, "timeOfWeek", 300_591.505609, 1e-6);
    // Misprinted as 21024147 beside these bytes.
    assertNear(f, "x", 21_024_157.757444, 1e-5);
    assertNear(f, "velocityX", -1785.745847, 1e-6);
    assertNear(f, "velocityZ", 2384.401383, 1e-6);
    assertNear(f, "clockBias", 0.000017, 1e-6);
    assertNear(f, "ionosphericDelay", 4.654486, 1e-6);
  }

  @Test
  void initialization() throws Exception {
    Map<String, Object> f =
        inBothOrders(
                "1F 89 00 00 00000000 01 001E 000F 0000 01 23 378A 0000 0000 00 0B83 004B 3FC3 7A"
                    + "61A9 00 0000 00 0000 [8000000041505A06] [000000004123B428] [C00000004151CA6D] 01"
                    + "[000000004112781C] 04B6 01 [600000003F10494F] 01")
            .fields();
    assertThat(f)
        .containsEntry("degradedTimeout", 30L)
        .containsEntry("dgpsTimeout", 2947L)
        .containsEntry("elevationMask", 7.5)
        .containsEntry("x", 4_286_490.0)
        .containsEntry("y", 645_652.0)
        .containsEntry("z", 4_663_735.0)
        .containsEntry("timeOfWeek", 302_599.0)
        .containsEntry("week", 1206L)
        .containsEntry("driftSource", "user");
    assertNear(f, "drift", 0.000062, 1e-6);
  }

  @Test
  void corrections() throws Exception {
    assertThat(gsw("11 0002 6659").fields()).containsEntry("rtcm", List.of(0x66L, 0x59L));
    assertThat(gsw("11 0000").fields()).containsEntry("rtcm", List.of());
  }

  @Test
  void testModes() throws Exception {
    assertThat(
            gsw("37 0001 00000002 00000C00 C0000000 000F4240 FC18 00000003 FFFFF800 0006 000001C6"
                    + "00".repeat(16))
                .fields())
        .containsEntry("codePhase", 1.5)
        .containsEntry("carrierPhase", -0.25)
        .containsEntry("carrierFrequency", 476.0)
        .containsEntry("carrierAcceleration", -476.0)
        .containsEntry("codeOffset", -1.0)
        .containsEntry("millisecondTime", 0.006)
        .containsEntry("bitTime", 9.08);
    Decoded spurs =
        new Decoded(gsw("3F07 01 5DF52B05 012C 5DF52D95 0125" + "00".repeat(12)).fields());
    assertThat(spurs.groups("spurs").get(1).values())
        .isEqualTo(Map.of("frequency", 1_576_349_077L, "cn0", 29.3));
  }

  @Test
  void noiseRoundTripsAndDerivesOnlyFiniteNumbers() throws Exception {
    Random random = new Random(4);
    int[][] idsAndLengths = {
      {5, 51}, {8, 43}, {14, 30}, {15, 92}, {28, 56}, {30, 83}, {31, 84}, {130, 897}, {149, 91}
    };
    for (int[] message : idsAndLengths) {
      for (int i = 0; i < 60; i++) {
        byte[] payload = new byte[message[1]];
        random.nextBytes(payload);
        if (i < 3) {
          Arrays.fill(payload, new byte[] {0, -1, 0x7F}[i]);
        }
        payload[0] = (byte) message[0];
        assertThat(gsw(HexFormat.of().formatHex(payload)).derived().toString())
            .doesNotContain("NaN", "Infinity");
      }
    }
  }
}
