package navgate.protocol.sirf.internal.commands;

import static navgate.protocol.sirf.internal.commands.Wire.ack;
import static navgate.protocol.sirf.internal.commands.Wire.assertWrote;
import static navgate.protocol.sirf.internal.commands.Wire.frame;
import static navgate.protocol.sirf.internal.commands.Wire.receiver;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import navgate.testkit.ScriptedReceiver;
import org.junit.jupiter.api.Test;

class OrbitCommandsTest {
  /** PRN 1's page in the TIM manual. */
  private static final String PAGE = "4128FF630D51FD5900A10CC1 11B454B909098C6CE714FE33";

  private static final String EMPTY = "00".repeat(28);

  /** In week 2408, 360 in ten bits. The scripted time is 277585 s into it. */
  private static String subframes(int toe) {
    return ("001E 007D 0FA7 5A10 0060 D855 23C4 BB8F BAE7 ADBD EE10 5EEC 0001 7539 6A3B"
            + "001E 007D 1029 1000 2C39 3F2F 5FBB 12FF E103 2F17 0B0E 0BA1 0CAD 95%04X7F"
            + "001E 007D 0E2C FFC2 32D6 813C FFF5 2666 9C14 1E48 369E 6CD5 FFA4 F010 F26C")
        .formatted(toe / 16);
  }

  private static byte[][] almanac(String first, int satellites) {
    return IntStream.rangeClosed(1, satellites)
        .mapToObj(prn -> frame("0E%02X%s".formatted(prn, prn == 1 ? first : EMPTY)))
        .toArray(byte[][]::new);
  }

  @Test
  void restoresTheAlmanacAndOnlyCurrentEphemerides() throws Exception {
    Map<String, String> packings =
        Map.of(
            "sirf-gsw",
            "1101" + PAGE + "4AC1",
            "ublox-tim",
            "1101" + PAGE + "4AC1",
            "axiom",
            "007D0FB4" + PAGE,
            "ublox-ms1",
            "007D0FB4" + PAGE);
    for (Map.Entry<String, String> packing : packings.entrySet()) {
      ScriptedReceiver receiver =
          receiver(packing.getKey())
              .thenAnswers(almanac(packing.getValue(), 32))
              .thenAnswers(
                  ack("93"),
                  frame("0F1E" + subframes(280_800)),
                  frame("0F1E" + subframes(266_400)),
                  frame("0F02" + "00".repeat(90)))
              .thenAnswers(ack("82"))
              .thenAnswers(ack("95"));
      assertThat(receiver.run("saveOrbits", "{}").result())
          .isEqualTo(Map.of("almanacs", 1, "ephemerides", 2));
      assertThat(receiver.run("restoreOrbits", "{}").result())
          .isEqualTo(Map.of("almanac", "restored", "ephemerides", 1, "staleEphemerides", 1));
      assertWrote(
          receiver,
          "9200",
          "930000",
          "82" + packing.getValue() + EMPTY.repeat(31),
          "95" + subframes(280_800));
    }
  }

  @Test
  void takesTheMs1sSingleMessageAndSaysWhatWasRefused() throws Exception {
    String rest =
        IntStream.rangeClosed(2, 32)
            .mapToObj(prn -> "%02X%s".formatted(prn, EMPTY))
            .collect(Collectors.joining());
    ScriptedReceiver receiver =
        receiver("ublox-ms1")
            .thenAnswers(frame("0E01 007D0FB4" + PAGE + rest))
            .thenAnswers(frame("0C93"));
    assertThat(receiver.run("saveOrbits", "{}").result())
        .isEqualTo(
            Map.of(
                "almanacs",
                1,
                "ephemerides",
                0,
                "ephemeridesError",
                "the receiver refused message 147"));
  }

  @Test
  void anIncompleteOrEmptyAlmanacLeavesTheSavedOne() throws Exception {
    String other = "1141" + PAGE + "4B01";
    ScriptedReceiver receiver =
        receiver("sirf-gsw")
            .thenAnswers(almanac("1101" + PAGE + "4AC1", 32))
            .thenAnswers(ack("93"))
            .thenAnswers(almanac(other, 31))
            .thenAnswers(almanac(other, 31))
            .thenAnswers(ack("93"))
            .thenAnswers(almanac(EMPTY, 32))
            .thenAnswers(ack("93"));
    receiver.run("saveOrbits", "{}");
    Map<String, Object> saved = receiver.kept("sirfAlmanac").orElseThrow();
    assertThat(receiver.run("saveOrbits", "{}").error())
        .contains("only 31 of 32 almanac entries arrived");
    assertThat(receiver.run("saveOrbits", "{}").result()).containsEntry("almanacs", 0);
    assertThat(receiver.kept("sirfAlmanac")).contains(saved);
  }

  @Test
  void anOldAlmanacIsNotRestored() throws Exception {
    ScriptedReceiver receiver = receiver("sirf-gsw");
    receiver.keep(
        "sirfAlmanac",
        Map.of("version", 1, "dialect", "sirf-gsw", "savedAt", 0, "satellites", List.of()));
    assertThat(receiver.run("restoreOrbits", "{}").error().orElseThrow()).contains("out of date");
    assertWrote(receiver);
  }
}
