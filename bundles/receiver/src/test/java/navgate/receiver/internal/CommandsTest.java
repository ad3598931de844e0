package navgate.receiver.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import navgate.api.command.Reply;
import navgate.api.report.Event;
import navgate.api.report.Position;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The queue, profiles and corrections, in virtual time. The protocols test their own commands. */
class CommandsTest {
  private static final String MASK = "a0a200058b";
  private static final Map<String, Object> PROFILE =
      Map.of("profile", Map.of("setElevationMask", Map.of("degrees", 15.5)));

  @TempDir Path data;
  private Bench bench;

  @BeforeEach
  void setUp() {
    bench = acknowledging(new Bench(data));
  }

  private static Bench acknowledging(Bench bench) {
    bench.speaking("sirf", 9600).wire.answer =
        request -> Bursts.sirfFrame("0b%02x".formatted(request[4]));
    return bench;
  }

  private Reply send(String command, Map<String, Object> arguments) throws InterruptedException {
    CompletableFuture<Reply> reply =
        bench.receiver().desk.submit(command, arguments, Optional.empty());
    bench.until(reply::isDone);
    return reply.join();
  }

  private Reply setMask() throws InterruptedException {
    return send("setElevationMask", Map.of("degrees", 15.5));
  }

  private String written() {
    return HexFormat.of().formatHex(bench.wire.written.toByteArray());
  }

  private void untilProfileIs(String state) throws InterruptedException {
    assertThat(
            bench.until(
                () ->
                    !bench.reports.isEmpty()
                        && state.equals(bench.state().details().get("profile"))))
        .isLessThan(15_000);
  }

  @Test
  void positionsFlowWhileACommandWaitsInVain() throws Exception {
    bench.wire.answer = request -> Bursts.NOTHING;
    bench.untilNextFix();
    long start = bench.wire.now;
    assertThat(setMask().status()).isEqualTo(Reply.Status.TIMEOUT);
    assertThat(bench.all(Position.class))
        .hasSizeGreaterThanOrEqualTo((int) (bench.wire.now - start) / 1000);
  }

  @Test
  void theQueueIsBoundedAndAnAbsentReceiverTimesOut() throws Exception {
    bench.wire.plugged = false;
    List<CompletableFuture<Reply>> replies =
        Stream.generate(
                () -> bench.receiver().desk.submit("getVersion", Map.of(), Optional.empty()))
            .limit(CommandDesk.CAPACITY + 1)
            .toList();
    assertThat(replies.get(CommandDesk.CAPACITY).join().status()).isEqualTo(Reply.Status.DENIED);
    bench.run(20_000);
    assertThat(replies.subList(0, CommandDesk.CAPACITY))
        .allMatch(reply -> reply.join().status() == Reply.Status.TIMEOUT);
  }

  @Test
  void readOnlyAndPinnedReceiversAreNotWrittenTo() throws Exception {
    bench.config.putAll(Map.of("readOnly", true, "baud", 9600));
    assertThat(setMask().status()).isEqualTo(Reply.Status.DENIED);
    assertThat(send("configure", PROFILE).status()).isEqualTo(Reply.Status.DENIED);
    assertThat(send("setBaud", Map.of("baud", 4800L)).error()).get().asString().contains("pin");
    assertThat(send("listCommands", Map.of()).result())
        .asString()
        .contains("setElevationMask", "configure");
    assertThat(written()).isEmpty();
  }

  @Test
  void aReceiverThatIgnoresASwitchIsFoundWhereItWas() throws Exception {
    assertThat(send("setBaud", Map.of("baud", 38400L)).error())
        .get()
        .asString()
        .endsWith("it is still sirf at 9600");
    assertThat(bench.untilNextFix()).isLessThan(1500);
  }

  @Test
  void aWriteWaitsForTheReceiverToWake() throws Exception {
    bench.untilNextFix();
    bench.wire.burstAt = millis -> Bursts.NOTHING;
    bench.wire.send(Bursts.sirfFrame("1200"));
    bench.run(500);
    long wakesAt = bench.wire.now + 5000;
    bench.wire.burstAt = millis -> millis < wakesAt ? Bursts.NOTHING : Bursts.sirfFrame("1201");
    assertThat(setMask().status()).isEqualTo(Reply.Status.CONFIRMED);
    assertThat(bench.wire.now).isBetween(wakesAt, wakesAt + 1200);
    assertThat(written()).containsOnlyOnce(MASK);
  }

  @Test
  void aReceiverThatWasToldToBeSilentCanStillBeCommanded() throws Exception {
    bench.untilNextFix();
    bench.wire.burstAt = millis -> Bursts.NOTHING;
    bench.run(100_000);
    assertThat(setMask().status()).isEqualTo(Reply.Status.CONFIRMED);
  }

  @Test
  void aProfileComesBackAfterASwapAResetAndARestartOfTheGateway() throws Exception {
    assertThat(send("configure", Map.of("profile", Map.of("restart", Map.of()))).status())
        .isEqualTo(Reply.Status.INVALID);
    assertThat(send("configure", PROFILE).status()).isEqualTo(Reply.Status.CONFIRMED);
    bench.run(60_000);
    assertThat(written()).containsOnlyOnce(MASK);

    bench.wire.plugged = false;
    untilProfileIs("pending");
    bench.wire.plugged = true;
    untilProfileIs("applied");

    bench.run(20_000);
    bench.wire.send(
        Bursts.sirfFrame("06" + HexFormat.of().formatHex("GSW3.2.4".getBytes(US_ASCII))));
    untilProfileIs("pending");
    untilProfileIs("applied");
    assertThat(written().split(MASK, -1)).hasSize(4);

    send("setElevationMask", Map.of("degrees", 5L));
    untilProfileIs("overridden");

    bench = acknowledging(new Bench(data));
    untilProfileIs("applied");
    assertThat(written()).containsOnlyOnce(MASK);
  }

  @Test
  void correctionsReachAZodiacIn1351() throws Exception {
    bench.speaking("zodiac", 9600).wire.answer = request -> Bursts.NOTHING;
    bench.untilNextFix();
    bench.receiver().corrections.add(Bursts.hex("66".repeat(70)));
    bench.run(2000);
    assertThat(written()).startsWith("ff814705").contains("66".repeat(64));
    assertThat(written().split("ff814705", -1)).hasSize(3);
  }

  @Test
  void correctionsThatCannotBeCarriedAreReportedOnce() throws Exception {
    bench.untilNextFix();
    for (int i = 0; i < 3; i++) {
      bench.receiver().corrections.add(new byte[20]);
      bench.run(1000);
    }
    assertThat(bench.all(Event.class))
        .extracting(Event::name)
        .containsExactly("correctionsDropped");
    assertThat(written()).isEmpty();
  }
}
