package navgate.protocol.sirf.internal.raw;

import static navgate.protocol.sirf.internal.raw.RawExamples.assertNear;
import static navgate.protocol.sirf.internal.raw.RawExamples.gsw;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import navgate.api.message.Message;
import navgate.protocol.sirf.internal.Dialects;
import navgate.protocol.sirf.internal.Examples;
import org.junit.jupiter.api.Test;

class OrbitMessagesTest {
  /** The TIM manual's page. Its last word is not printed; FE33 gives the printed checksum. */
  private static final String PAGE = "4128FF630D51FD5900A10CC1 11B454B909098C6CE714FE33";

  private static final String SUBFRAMES =
      "001E 007D 0FA7 2010 0060 D855 23C4 BB8F BAE7 ADBD EE10 5EEC 0001 7539 6A3B"
          + "001E 007D 1029 1000 2C39 3F2F 5FBB 12FF E103 2F17 0B0E 0BA1 0CAD 955E EC7F"
          + "001E 007D 0E2C FFC2 32D6 813C FFF5 2666 9C14 1E48 369E 6CD5 FFA4 F010 F26C";

  @Test
  void almanac() throws Exception {
    Message m = gsw("0E 01 1101" + PAGE + "4AC1");
    assertThat(m.fields()).containsEntry("header", Map.of("week", 68L, "good", true));
    assertThat(m.derived())
        .containsEntry("toa", 405_504L)
        .containsEntry("health", 0L)
        .containsEntry("checksumValid", true)
        .containsEntry("af0", 164 * 0x1p-20)
        .containsEntry("af1", -15 * 0x1p-38);
    assertNear(m.derived(), "sqrtA", 5153.594, 1e-3);
    assertNear(m.derived(), "eccentricity", 0.0050044, 1e-7);
    assertNear(m.derived(), "inclination", 0.962905, 1e-6);
    assertNear(m.derived(), "omegaDot", -7.760e-9, 1e-12);
    assertThat(gsw("0E 01 1101" + PAGE + "4AC0").derived()).containsEntry("checksumValid", false);
  }

  @Test
  void almanacInEveryPacking() throws Exception {
    String lowByteFirst = "284163FF510D59FDA100C10C 11B454B909098C6CE714FE33";
    assertThat(gsw("0E 01 1101" + lowByteFirst + "0000").derived()).containsEntry("toa", 405_504L);
    assertThat(Examples.decode(Dialects.AXIOM, "0E 01 007D0FB4" + PAGE).derived())
        .containsEntry("toa", 405_504L);
    for (Message all :
        List.of(
            gsw("82 1101" + PAGE + "4AC1" + "00".repeat(31 * 28)),
            Examples.decode(Dialects.AXIOM, "82 007D0FB4" + PAGE + "00".repeat(31 * 28)),
            Examples.decode(Dialects.UBLOX_MS1, "0E 01 007D0FB4" + PAGE + "00".repeat(31 * 29)))) {
      assertThat(new Decoded(all.derived()).groups("satellites"))
          .extracting(s -> s.integer("toa"))
          .containsExactly(405_504L);
    }
  }

  @Test
  void ephemeris() throws Exception {
    Map<String, Object> e = gsw("0F 1E" + SUBFRAMES).derived();
    assertThat(e)
        .containsEntry("prn", 30L)
        .containsEntry("week", 128L)
        .containsEntry("iodc", 16L)
        .containsEntry("toc", 388_800L)
        .containsEntry("toe", 388_800L)
        .containsEntry("crs", 1.375)
        .containsEntry("crc", 242.25)
        .containsEntry("tgd", -18 * 0x1p-31)
        .containsEntry("af1", 373 * 0x1p-43)
        .containsEntry("af0", 0xE5A8E * 0x1p-31)
        .containsEntry("cuc", -31 * 0x1p-29)
        .containsEntry("cic", -62 * 0x1p-29)
        .doesNotContainKeys("other", "reserved1");
    assertNear(e, "sqrtA", 5153.585, 1e-3);
    assertNear(e, "eccentricity", 0.006219, 1e-6);
    assertNear(e, "i0", 0.9425, 1e-4);
    assertNear(e, "omegaDot", -8.326e-9, 1e-12);
    assertNear(e, "iDot", -3.104e-10, 1e-13);
    assertThat(gsw("95" + SUBFRAMES).derived()).isEqualTo(e);
  }

  @Test
  void absentOrMixedDataGivesNoElements() throws Exception {
    assertThat(gsw("0E 01" + "00".repeat(28)).derived()).isEmpty();
    assertThat(gsw("0F 01" + "00".repeat(90)).derived()).isEmpty();
    assertThat(gsw("95" + SUBFRAMES.replace("F010", "F011")).derived()).isEmpty();
  }

  @Test
  void polls() throws Exception {
    assertThat(gsw("9200").name()).isEqualTo("pollAlmanac");
    assertThat(gsw("930000").fields()).isEqualTo(Map.of("prn", 0L));
    assertThat(gsw("E802 80000001").fields()).containsEntry("prns", List.of(1L, 32L));
  }

  @Test
  void extendedEphemerisReports() throws Exception {
    // The manual reads this mask as PRN 1 and 30, against its own definition.
    assertThat(gsw("380101091E00000E7402000001").fields())
        .containsEntry("week", 2334L)
        .containsEntry("timeOfWeek", 37_000L)
        .containsEntry("needed", List.of(1L, 26L));
    assertThat(gsw("3802000000400000004000000040").fields())
        .containsEntry("invalidPosition", List.of(7L))
        .containsEntry("invalidClock", List.of(7L))
        .containsEntry("unhealthy", List.of(7L));
    assertThat(firstSatellite("3803 05 03 091E 0100 00 12" + "00".repeat(88)))
        .isEqualTo(
            Map.of(
                "prn",
                5L,
                "source",
                "extendedEphemeris",
                "week",
                2334L,
                "toe",
                4096L,
                "age",
                Map.of("days", 2L, "serverGenerated", true, "clientGenerated", false)));
    assertThat(firstSatellite("3804 0170801E000000" + "00".repeat(77)))
        .isEqualTo(Map.of("prn", 1L, "toe", 460_800L, "clockBiasAdjustment", 0.234375));
  }

  @Test
  void extendedEphemerisCommandsAndAcknowledgements() throws Exception {
    assertThat(gsw("E801" + "5a".repeat(500)).fields()).containsEntry("data", "5a".repeat(500));
    assertThat(gsw("3826 0102").fields()).containsEntry("data", "0102");
    assertThat(gsw("E8FF01000000").fields()).containsEntry("debugFlags", "01000000");
    for (String ack : List.of("38FFE8FF", "E8FFE8FF")) {
      assertThat(gsw(ack).fields()).containsEntry("ackId", 232L).containsEntry("ackSubId", 255L);
    }
  }

  private static Object firstSatellite(String payload) throws Exception {
    return new Decoded(gsw(payload).fields()).groups("satellites").get(0).values();
  }
}
