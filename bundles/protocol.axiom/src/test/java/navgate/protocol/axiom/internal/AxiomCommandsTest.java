package navgate.protocol.axiom.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static navgate.api.command.Reply.Status.CONFIRMED;
import static navgate.api.command.Reply.Status.DENIED;
import static navgate.api.command.Reply.Status.INVALID;
import static navgate.api.command.Reply.Status.REJECTED;
import static navgate.api.command.Reply.Status.SENT;
import static navgate.api.command.Reply.Status.TIMEOUT;
import static navgate.api.command.Reply.Status.UNSUPPORTED;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import navgate.api.command.Reply;
import navgate.codec.binary.WordChecksum;
import navgate.json.InvalidJsonException;
import navgate.testkit.ScriptedReceiver;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.lifecycle.BeforeTry;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The requests' bytes are worked out from chapter 3 of the manual. */
class AxiomCommandsTest {
  private static final String RL = "4040524c0000ffff00006f73";
  private static final String RP = "404052500000ffff00006f6f";
  private static final String CH = "404043480000ffff00007e77";
  private static final String FO = "4040464f0000ffff00007b70";
  private static final byte[] OK = HexFormat.of().parseHex(FO);

  /** 2026-01-01 00:00:00 UTC is second 345,618 of week 2399, whose low ten bits are 351. */
  private static final int NEW_YEAR = 351 << 22 | 4 * 345_618;

  private ScriptedReceiver unit;

  @BeforeEach
  @BeforeTry
  void connect() {
    unit = new ScriptedReceiver("axiom", "axiom", 9600);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      setLogInterval | {'interval':60} | 404048490000ffff0c006d76 00003c000000000000000000c4ff
      setLogInterval | {'interval':0,'distance':500,'speedLimit':30} | 404048490000ffff0c006d76 00000000f40100001e000000eefd
      setMobileId | {'mobileId':4660} | 40404d490000ffff06006e76 000034120000cced
      """)
  void repeatsASettingUntilItIsAcknowledged(String command, String arguments, String frame)
      throws InvalidJsonException {
    assertThat(unit.thenAnswers().thenAnswers(OK).run(command, arguments).status())
        .isEqualTo(CONFIRMED);
    assertThat(unit.writtenHex()).hasSize(2).containsOnly(frame.replace(" ", ""));
    assertThat(unit.run(command, arguments).status()).isEqualTo(TIMEOUT);
    assertThat(unit.written).hasSize(5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{}",
        "{'interval':65536}",
        "{'interval':1,'distance':9}",
        "{'interval':1,'speedLimit':9}"
      })
  void refusesAnIntervalOutsideTheManual(String arguments) throws InvalidJsonException {
    assertThat(unit.run("setLogInterval", arguments).status()).isEqualTo(INVALID);
    assertThat(unit.written).isEmpty();
  }

  @Test
  void hasNoWayOutAndNoLivePositions() throws InvalidJsonException {
    assertThat(unit.run("setProtocol", "{'protocol':'nmea'}").status()).isEqualTo(UNSUPPORTED);
    assertThat(new AxiomProtocol().isLive()).isFalse();
  }

  @Test
  void givesStatisticsInUtcAndAcknowledgesThem() throws InvalidJsonException {
    assertThat(unit.thenAnswers(OK).thenAnswers(OK, statistics(10)).run("getLogStatistics", "{}"))
        .isEqualTo(
            Reply.confirmed(
                Map.of(
                    "records",
                    10,
                    "start",
                    "2026-01-01T00:00:00.000Z",
                    "end",
                    "2026-01-01T00:09:00.000Z")));
    assertThat(unit.writtenHex()).containsExactly(RL, RL, FO);
  }

  @Test
  void anEmptyLogHasNoTimesAndIsNotAskedFor() throws InvalidJsonException {
    holding(0);
    holding(0);
    assertThat(unit.run("getLogStatistics", "{}").result()).isEqualTo(Map.of("records", 0));
    assertThat(download()).isEqualTo(downloaded(0));
    assertThat(unit.writtenHex()).doesNotContain(RP);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      clearHistory | {}
      sendMessage | {'id':'CH'}
      sendMessage | {'name':'clearHistory'}
      """)
  void clearsOnlyIfAllowedAndNeverTwice(String command, String arguments)
      throws InvalidJsonException {
    assertThat(unit.run(command, arguments).status()).isEqualTo(DENIED);
    assertThat(unit.written).isEmpty();
    assertThat(unit.allowingDestructive().run(command, arguments).status()).isEqualTo(TIMEOUT);
    assertThat(unit.writtenHex()).containsExactly(CH);
    assertThat(unit.thenAnswers(OK).run(command, arguments).status()).isEqualTo(CONFIRMED);
  }

  @Test
  void sendMessageAwaitsFoExceptAfterFo() throws InvalidJsonException {
    assertThat(unit.thenAnswers(OK).run("sendMessage", "{'id':'RL'}").status())
        .isEqualTo(CONFIRMED);
    assertThat(unit.run("sendMessage", "{'name':'ok'}").status()).isEqualTo(SENT);
    assertThat(unit.writtenHex()).containsExactly(RL, FO);
  }

  @Test
  void downloadsTheLogAndLeavesItAlone() throws InvalidJsonException {
    holding(10);
    pass(10, Set.of());
    assertThat(download()).isEqualTo(downloaded(10));
    assertThat(unit.writtenHex()).containsExactly(RL, FO, RP, FO);
    assertThat(unit.history.get(9).time().orElseThrow()).hasToString("2026-01-01T00:09:00.000Z");
    assertThat(minutes()).containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
  }

  @Property(seed = "6", tries = 40)
  void twoPassesWithDifferentGapsMakeOneLog(
      @ForAll @Size(min = 1, max = 8) Set<@IntRange(min = 1, max = 10) Integer> lost)
      throws InvalidJsonException {
    holding(10);
    pass(10, lost);
    pass(
        10,
        Set.of(
            IntStream.rangeClosed(1, 10).filter(n -> !lost.contains(n)).findFirst().orElseThrow()));
    assertThat(download()).isEqualTo(downloaded(10));
    assertThat(minutes()).containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
  }

  @Test
  void seesAGapThatNewRecordsHideFromTheCount() throws InvalidJsonException {
    holding(3);
    pass(4, Set.of(2));
    pass(4, Set.of());
    assertThat(download()).isEqualTo(downloaded(4));
  }

  @Test
  void doesNotMixPassesOfALogThatHasMoved() throws InvalidJsonException {
    holding(3);
    pass(3, Set.of(3));
    unit.thenAnswers(part(2, 2), part(3, 3), end(3)).thenAnswers();
    unit.thenAnswers(part(1, 1), part(2, 2), part(3, 3), end(3));
    assertThat(download()).isEqualTo(downloaded(3));
    assertThat(minutes()).containsExactly(1, 2, 3);
  }

  @Test
  void survivesALostRequestAndALostEnd() throws InvalidJsonException {
    holding(2);
    unit.thenAnswers().thenAnswers(OK, part(1, 0), part(2, 1));
    assertThat(download()).isEqualTo(downloaded(2));
    assertThat(unit.writtenHex()).containsExactly(RL, FO, RP, RP);
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 1", "1, 2, 3", "1, 3, 5", "2, 4, 4"})
  void takesGroupedRecordsHoweverTheyAreNumbered(int first, int second, int closing)
      throws InvalidJsonException {
    holding(4);
    unit.thenAnswers(part(first, 0, 1), part(second, 2, 3), end(closing));
    assertThat(download()).isEqualTo(downloaded(4));
    assertThat(minutes()).containsExactly(0, 1, 2, 3);
  }

  @Test
  void publishesWhatCameIfAGapStays() throws InvalidJsonException {
    holding(3);
    IntStream.range(0, 4).forEach(attempt -> pass(3, Set.of(2)));
    Reply reply = download();
    assertThat(reply.status()).isEqualTo(TIMEOUT);
    assertThat(reply.error().orElseThrow()).contains("2 records came", "counted 3");
    assertThat(minutes()).containsExactly(0, 2);
    assertThat(unit.writtenHex()).containsExactly(RL, FO, RP, FO, RP, FO, RP, FO);
  }

  @Test
  void keepsOrderAcrossBatches() throws InvalidJsonException {
    holding(1200);
    pass(1200, Set.of());
    assertThat(download()).isEqualTo(downloaded(1200));
    assertThat(minutes()).isEqualTo(IntStream.range(0, 1200).boxed().toList());
  }

  @Test
  void givesUpOnAUnitThatNeverEnds() throws InvalidJsonException {
    holding(1);
    pass(1002, Set.of());
    assertThat(download().status()).isEqualTo(REJECTED);
  }

  private Reply download() throws InvalidJsonException {
    return unit.run("downloadHistory", "{}");
  }

  private static Reply downloaded(int records) {
    return Reply.confirmed(Map.of("records", records, "positions", records));
  }

  private List<Integer> minutes() {
    return unit.history.stream()
        .map(fix -> fix.time().orElseThrow().millisOfDay() / 60_000)
        .toList();
  }

  private void holding(int records) {
    unit.thenAnswers(OK, statistics(records)).thenAnswers();
  }

  private void pass(int records, Set<Integer> lost) {
    List<byte[]> frames = new ArrayList<>(List.of(OK));
    IntStream.rangeClosed(1, records)
        .filter(n -> !lost.contains(n))
        .forEach(n -> frames.add(part(n, n - 1)));
    frames.add(end(records));
    unit.thenAnswers(frames.toArray(byte[][]::new)).thenAnswers();
  }

  private static byte[] statistics(int records) {
    return frame(
        "LS",
        0,
        words(12)
            .putShort((short) 0)
            .putInt(time(0))
            .putInt(time(records - 1))
            .putShort((short) records));
  }

  private static byte[] part(int sequence, int... minutes) {
    ByteBuffer payload = words(18 * minutes.length);
    for (int minute : minutes) {
      payload
          .putInt(time(minute))
          .putInt(47 << 24)
          .putInt(8 << 23)
          .putInt(0x0600_0142)
          .put((byte) 22)
          .put((byte) 1);
    }
    return frame("SF", sequence, payload);
  }

  private static byte[] end(int sequence) {
    return frame("SC", 0, words(4).putShort(2, (short) sequence));
  }

  private static int time(int minute) {
    return NEW_YEAR + 240 * minute;
  }

  private static byte[] frame(String type, int sequence, ByteBuffer payload) {
    ByteBuffer header =
        words(10)
            .put(("@@" + type).getBytes(US_ASCII))
            .putShort((short) sequence)
            .putShort((short) -1)
            .putShort((short) payload.capacity());
    return WordChecksum.seal(bytes(header), bytes(payload));
  }

  private static byte[] bytes(ByteBuffer buffer) {
    byte[] all = new byte[buffer.capacity()];
    buffer.get(0, all);
    return all;
  }

  private static ByteBuffer words(int bytes) {
    return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
