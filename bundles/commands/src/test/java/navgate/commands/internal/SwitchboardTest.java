package navgate.commands.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import navgate.api.command.Receivers;
import navgate.api.command.Reply;
import navgate.api.report.Event;
import navgate.commands.Requests;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SwitchboardTest {
  private static final String MASK =
      "{'id':'42','command':'setElevationMask','args':{'degrees':15.5}}";

  @TempDir Path data;
  private final List<CompletableFuture<Reply>> submitted = new ArrayList<>();
  private final List<Event> events = new ArrayList<>();
  private final List<Map<String, Object>> replies = new ArrayList<>();
  private Switchboard switchboard;

  private final Receivers receivers =
      new Receivers() {
        @Override
        public CompletableFuture<Reply> submit(
            String receiver,
            String command,
            Map<String, Object> arguments,
            Optional<Instant> expires) {
          submitted.add(new CompletableFuture<>());
          return submitted.get(submitted.size() - 1);
        }

        @Override
        public void corrections(String receiver, byte[] rtcm) {}

        @Override
        public void publish(String receiver, Event event) {
          events.add(event);
        }

        @Override
        public Optional<Duration> clockSkew() {
          return Optional.of(
              Duration.between(Instant.parse("2030-01-01T00:00:00Z"), Instant.now()));
        }

        @Override
        public Path dataDirectory() {
          return data;
        }
      };

  @BeforeEach
  void start() {
    switchboard =
        new Switchboard(
            receivers,
            new GatewayDesk(List.of()),
            new Journal(data.resolve("j")),
            Runnable::run,
            Runnable::run,
            () -> 0);
  }

  private void request(String json) {
    switchboard.handle("gps", json.replace('\'', '"').getBytes(UTF_8), false, replies::add);
  }

  @Test
  void aRepeatedIdGetsTheFirstReplyWhileRunningAfterwardsAndAfterARestart() throws IOException {
    request(MASK);
    request(MASK);
    submitted.get(0).complete(Reply.confirmed(Map.of("note", "\u00e9")));
    request(MASK);
    Files.writeString(data.resolve("j"), "{\"key\":\"torn", StandardOpenOption.APPEND);
    start();
    request(MASK);
    assertThat(submitted).hasSize(1);
    assertThat(replies)
        .hasSize(4)
        .containsOnly(
            Map.of("id", "42", "status", "confirmed", "result", Map.of("note", "\u00e9")));
    assertThat(events)
        .extracting(Event::details)
        .containsExactly(Map.of("id", "42", "command", "setElevationMask", "status", "confirmed"));
  }

  @Test
  void aRequestCutShortByAPowerCutIsNotRunAgain() {
    request(MASK);
    start();
    request(MASK);
    assertThat(submitted).hasSize(1);
    assertThat(replies.get(0)).containsEntry("status", "timeout");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'id':'7','command': | not JSON",
        "{'id':'7'} | command must be",
        "{'id':'7','command':'a','args':[]} | args must be an object",
        "{'id':'7','command':'a','arguments':{}} | but no \"arguments\"",
        "{'id':'7','command':'a','expires':'soon'} | expires must be",
        "{'id':'7','command':'a','expires':'2029-12-31T00:00:00Z'} | expired",
        "{'id':'7','command':'a','expires':1800000000} | expired"
      })
  void refusesWithTheReasonAndTheId(String json, String reason) {
    request(json);
    assertThat(replies.get(0)).contains(entry("id", "7"), entry("status", "invalid"));
    assertThat(replies.get(0).get("error")).asString().contains(reason);
    assertThat(submitted).isEmpty();
  }

  @Test
  void refusesRetainedOversizedAndFloodingRequests() {
    switchboard.handle("gps", MASK.replace('\'', '"').getBytes(UTF_8), true, replies::add);
    request("{'id':'42','pad':'" + "x".repeat(Requests.MAX_BYTES) + "'}");
    assertThat(replies)
        .extracting(reply -> reply.get("id") + " " + reply.get("status"))
        .containsExactly("42 invalid", "42 invalid");
    IntStream.range(0, 199).forEach(n -> request("{}"));
    assertThat(replies.get(200)).containsEntry("status", "denied");
    assertThat(submitted).isEmpty();
  }

  @Test
  void theJournalForgetsTheOldest() {
    Journal journal = new Journal(data.resolve("big"));
    IntStream.range(0, 40)
        .forEach(n -> journal.answered("k" + n, Map.of("result", "x".repeat(100_000))));
    assertThat(new Journal(data.resolve("big")).replyTo("k39")).isPresent();
    assertThat(journal.replyTo("k0")).isEmpty();
    assertThat(data.resolve("big").toFile().length()).isLessThan(2_300_000);
  }
}
