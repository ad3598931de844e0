package navgate.protocol.sirf.internal.commands;

import static navgate.protocol.sirf.internal.commands.Wire.ack;
import static navgate.protocol.sirf.internal.commands.Wire.assertWrote;
import static navgate.protocol.sirf.internal.commands.Wire.frame;
import static navgate.protocol.sirf.internal.commands.Wire.receiver;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import navgate.api.command.Reply;
import navgate.testkit.ScriptedReceiver;
import org.junit.jupiter.api.Test;

class LogCommandsTest {
  /** Three blocks are in use. */
  private static final byte[] INFO = frame("7C 03 07 40050000 4005FFFF 40058000 00000600");

  private static final String FIXES = "0040 0005 0000 0064 0000 0000 0000";

  private final ScriptedReceiver tim = receiver("ublox-tim");

  private static byte[] block(String address, String fill) {
    return frame("79" + address + fill.repeat(512));
  }

  @Test
  void statistics() throws Exception {
    assertThat(tim.thenAnswers(INFO).run("getLogStatistics", "{}").result())
        .containsEntry("usedAddress", 0x40058000L)
        .containsEntry("usedSize", 1536L);
    assertWrote(tim, "BB");
  }

  @Test
  void downloadsInPartsAndAsksAgainForAWrongBlock() throws Exception {
    tim.thenAnswers(INFO)
        .thenAnswers(block("40058000", "11"))
        .thenAnswers(block("40058000", "11"))
        .thenAnswers(block("40058200", "22"))
        .thenAnswers(INFO)
        .thenAnswers(block("40058400", "33"));
    assertThat(tim.run("downloadLog", "{'blocks':2}").result())
        .isEqualTo(
            Map.of(
                "blocks",
                List.of(
                    Map.of("address", 0x40058000L, "data", "11".repeat(512)),
                    Map.of("address", 0x40058200L, "data", "22".repeat(512))),
                "next",
                0x40058400L,
                "remaining",
                512L));
    assertThat(tim.run("downloadLog", "{'address':" + 0x40058400 + "}").result())
        .isEqualTo(
            Map.of(
                "blocks",
                List.of(Map.of("address", 0x40058400L, "data", "33".repeat(512))),
                "remaining",
                0L));
    assertWrote(tim, "BB", "B840058000", "B840058200", "B840058200", "BB", "B840058400");
  }

  @Test
  void keepsTheBlocksReadBeforeAFailure() throws Exception {
    tim.thenAnswers(INFO).thenAnswers(block("40058000", "11"));
    assertThat(tim.run("downloadLog", "{}").result())
        .containsEntry("next", 0x40058200L)
        .containsEntry("stoppedBy", "no answer to readLog in 3 attempts");
  }

  @Test
  void readsNothingOutsideTheLog() throws Exception {
    assertThat(tim.thenAnswers(INFO).run("downloadLog", "{'address':0}").status())
        .isEqualTo(Reply.Status.REJECTED);
    assertWrote(tim, "BB");
  }

  @Test
  void changesOnlyWhatIsGiven() throws Exception {
    String changed = "0041 0005 003C 0064 0000 0000 0000";
    tim.thenAnswers(frame("7E" + FIXES))
        .thenAnswers()
        .thenAnswers(frame("7E" + changed))
        .thenAnswers(frame("7D 0080"))
        .thenAnswers(ack("BC"))
        .thenAnswers(frame("7D 0081"));
    assertThat(tim.run("configureLog", "{'enabled':true,'maxInterval':60}").result())
        .containsEntry("enabled", true)
        .containsEntry("maxInterval", 60L)
        .containsEntry("minDistance", 100L);
    assertWrote(tim, "BF", "BE" + changed, "BF", "BD", "BC 0081", "BD");
  }

  @Test
  void anAcknowledgedChangeThatDoesNotHoldIsRejected() throws Exception {
    byte[] same = frame("7E" + FIXES);
    tim.thenAnswers(same)
        .thenAnswers(ack("BE"))
        .thenAnswers(same)
        .thenAnswers(ack("BE"))
        .thenAnswers(same);
    assertThat(tim.run("configureLog", "{'minSpeed':3}").error())
        .contains("the receiver did not apply setLogFixConfig");
  }

  @Test
  void anErasureIsSentOnceAndConfirmedOnlyByItsEnd() throws Exception {
    tim.allowingDestructive().thenAnswers(ack("B6")).thenAnswers(frame("7B FF"));
    assertThat(tim.run("clearHistory", "{}").status()).isEqualTo(Reply.Status.TIMEOUT);
    assertThat(tim.run("clearHistory", "{}")).isEqualTo(Reply.confirmed());
    assertWrote(tim, "B6FF", "B6FF");
  }
}
