package navgate.receiver.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import navgate.api.report.Link;
import navgate.api.report.ReceiverState;
import navgate.simulator.Framing;
import navgate.simulator.Uart;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Times here are virtual, and the first burst starts at 500 ms. */
class DetectionTest {
  private static final byte[] AXIOM_OK = Bursts.wordSummed(Bursts.hex("4040464f0000ffff0000"));

  @TempDir Path data;
  private Bench bench;

  @BeforeEach
  void setUp() {
    bench = new Bench(data);
  }

  static Stream<Object[]> everyRate() {
    return Stream.of("nmea", "sirf", "zodiac")
        .flatMap(
            p ->
                Stream.of(
                        1200, 2400, 4800, 9600, 14400, 19200, 28800, 38400, 57600, 115200, 230400,
                        460800)
                    .map(b -> new Object[] {p, b}));
  }

  @ParameterizedTest
  @MethodSource("everyRate")
  void findsEveryRateInAFewEpochsWithoutWriting(String protocol, int baud) throws Exception {
    assertThat(bench.speaking(protocol, baud).untilNextFix())
        .as("%s %s by way of %s", protocol, baud, bench.wire.ratesSet)
        .isLessThan(baud < 4800 ? 7000 : 3000);
    assertThat(bench.state().details()).contains(entry("protocol", protocol), entry("baud", baud));
    assertThat(bench.wire.written.size()).isZero();
  }

  @ParameterizedTest
  @MethodSource("everyRate")
  void theSweepSucceedsAloneOnAUartThatMisleadsOrDrops(String protocol, int baud) throws Exception {
    for (byte[] garbled :
        List.of(
            Bursts.hex("e0e0e0e0e0e0"),
            Bursts.hex("000000"),
            baud % 14400 == 0 && baud < 50_000 ? Bursts.hex("55") : Bursts.NOTHING)) {
      Bench fresh = new Bench(Files.createTempDirectory(data, "")).speaking(protocol, baud);
      fresh.wire.whenGarbled = heard -> garbled;
      assertThat(fresh.untilNextFix()).isLessThan(90_000);
    }
  }

  @Test
  void findsAReceiverThatSpeaksEveryTenSecondsWithoutAskingIt() throws Exception {
    bench.speaking("nmea", 9600).wire.intervalMillis = 10_000;
    assertThat(bench.untilNextFix()).isLessThan(22_000);
    assertThat(bench.wire.written.size()).isZero();
  }

  @Test
  void triesTheLastGoodSettingFirst() throws Exception {
    bench.speaking("sirf", 9600).untilNextFix();
    Bench restarted = new Bench(data).speaking("sirf", 9600);
    assertThat(restarted.untilNextFix()).isLessThan(1000);
    assertThat(restarted.wire.ratesSet).isEmpty();
  }

  @Test
  void recognisesSevenBitFramings() throws Exception {
    for (Map.Entry<String, Framing> framing :
        Map.of(
                "7E1",
                Framing.SEVEN_E1,
                "7O1",
                Framing.SEVEN_O1,
                "7N2",
                new Framing(7, Framing.Parity.NONE, 2),
                "8N1",
                Framing.EIGHT_E1)
            .entrySet()) {
      Bench fresh = new Bench(data).speaking("nmea", 9600);
      fresh.wire.sender = new Uart(9600, framing.getValue());
      fresh.untilNextFix();
      assertThat(fresh.untilNextFix()).isLessThan(1200);
      assertThat(fresh.state().details()).containsEntry("framing", framing.getKey());
    }
  }

  @Test
  void locksOnRepeatedSentencesWithoutChecksums() throws Exception {
    bench.wire.burstAt =
        millis ->
            new String(Bursts.nmea(millis), US_ASCII).replaceAll("\\*..", "").getBytes(US_ASCII);
    assertThat(bench.untilLink(Link.LOCKED)).isBetween(2000L, 5000L);
  }

  @Test
  void noiseNeverLocksAndIsNeverWrittenTo() throws Exception {
    Random random = new Random(5);
    bench.wire.sendAt(38400);
    bench.wire.burstAt =
        millis -> {
          byte[] noise = new byte[1500];
          random.nextBytes(noise);
          return noise;
        };
    bench.run(300_000);
    assertThat(bench.all(ReceiverState.class)).allMatch(state -> state.link() == Link.PROBING);
    assertThat(bench.state().text("reason").orElseThrow())
        .startsWith("bytes arrive, but in none of the protocols");
    assertThat(bench.wire.written.size()).isZero();
  }

  @Test
  void asksASilentPortAndKeepsAnAxiomUnitLocked() throws Exception {
    bench.wire.sendAt(19200);
    bench.wire.answer =
        request ->
            new String(request, ISO_8859_1).startsWith("@@RL")
                ? Bursts.join(AXIOM_OK, AXIOM_OK)
                : Bursts.NOTHING;
    bench.run(10_500);
    assertThat(bench.wire.written.size()).isZero();
    assertThat(bench.untilLink(Link.LOCKED)).isLessThan(2000);
    assertThat(HexFormat.of().formatHex(bench.wire.written.toByteArray()))
        .contains("ff81f303000000080e72");
    bench.run(120_000);
    assertThat(bench.all(ReceiverState.class).stream().map(ReceiverState::link).distinct())
        .containsExactly(Link.PROBING, Link.LOCKED);
    bench.wire.answer = request -> Bursts.NOTHING;
    assertThat(bench.untilLink(Link.SILENT)).isLessThan(31_000);
  }

  @ParameterizedTest
  @CsvSource({"EARTHA, 9600, zodiac", "ASTRAL, 4800, nmea"})
  void answersDeLormeGreetings(String greeting, int baud, String protocol) throws Exception {
    bench.wire.sendAt(baud);
    bench.wire.burstAt = millis -> (greeting + "\r\n").getBytes(US_ASCII);
    bench.wire.answer =
        request -> {
          assertThat(new String(request, US_ASCII)).endsWith(greeting + "\r\n");
          bench.speaking(protocol, baud);
          return Bursts.NOTHING;
        };
    assertThat(bench.untilNextFix()).isLessThan(6000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"readOnly", "bluetooth", "glob"})
  void somePortsAreNeverWrittenTo(String kind) throws Exception {
    bench.config.put("readOnly", kind.equals("readOnly"));
    bench.wire.bluetooth = kind.equals("bluetooth");
    bench.named = !kind.equals("glob");
    bench.run(15_000);
    bench.wire.burstAt = millis -> "EARTHA\r\n".getBytes(US_ASCII);
    bench.run(60_000);
    assertThat(bench.wire.written.size()).isZero();
    assertThat(bench.wire.ratesSet.isEmpty()).isEqualTo(bench.wire.bluetooth);
  }

  @Test
  void aGlobsMatchThatIsNoReceiverIsReleased() throws Exception {
    bench.named = false;
    bench.wire.burstAt = millis -> "+CREG: 1\r\n".getBytes(US_ASCII);
    bench.untilLink(Link.ERROR);
    bench.run(300_000);
    assertThat(bench.wire.open).isFalse();
    assertThat(bench.wire.opens).isEqualTo(1);
  }

  @Test
  void pinnedSettingsAreTheOnlyOnesTried() throws Exception {
    bench.config.putAll(Map.of("baud", 9600, "protocol", "sirf"));
    bench.speaking("nmea", 9600).run(20_000);
    bench.speaking("sirf", 4800).run(20_000);
    assertThat(bench.state().link()).isEqualTo(Link.PROBING);
    assertThat(bench.speaking("sirf", 9600).untilNextFix()).isLessThan(3000);
    assertThat(bench.wire.ratesSet).isEmpty();
  }
}
