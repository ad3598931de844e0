package navgate.protocol.axiom.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import navgate.api.bytes.ByteView;
import navgate.api.message.Catalog;
import navgate.api.message.InvalidMessageException;
import navgate.api.message.Message;
import navgate.stream.DatePolicy;
import navgate.stream.Plugins;
import navgate.stream.StreamDecoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The manual has no examples: these frames, checksums included, are worked out from its tables. */
class ControlMessagesTest {
  private static final Catalog CATALOG = new AxiomProtocol().catalog();

  @ParameterizedTest
  @CsvSource({
    "pollLogStatistics, 4040 524C 0000 FFFF 0000 6F73",
    "requestHistory, 4040 5250 0000 FFFF 0000 6F6F",
    "clearHistory, 4040 4348 0000 FFFF 0000 7E77",
    "ok, 4040 464F 0000 FFFF 0000 7B70"
  })
  void messagesWithoutAPayload(String name, String frame) throws InvalidMessageException {
    assertThat(encode(name, Map.of())).isEqualTo(hex(frame));
    assertThat(describe(frame).name()).isEqualTo(name);
  }

  @Test
  void setsTheInterval() throws InvalidMessageException {
    assertThat(
            encode("setHistoryInterval", Map.of("interval", 60, "distance", 500, "speedLimit", 30)))
        .isEqualTo(hex("4040 4849 0000 FFFF 0C00 6D76 0000 3C00 F401 0000 1E00 0000 B2FD"));
    assertThat(encode("setHistoryInterval", Map.of("distance", 0)))
        .isEqualTo(encode("setHistoryInterval", Map.of()));
    assertThatThrownBy(() -> encode("setHistoryInterval", Map.of("distance", 9)))
        .hasMessageContainingAll("distance", "10");
  }

  @Test
  void setsTheMobileId() throws InvalidMessageException {
    assertThat(encode("setMobileId", Map.of("mobileId", 0x1234)))
        .isEqualTo(hex("4040 4D49 0000 FFFF 0600 6E76 0000 3412 0000 CCED"));
  }

  @Test
  void readsStatisticsAndKeepsTheirHeaderWord() throws InvalidMessageException {
    String frame = "4040 4C53 0000 FFFF 0C00 696C 0700 0400C057 019FE457 0A00 46B1";
    Message statistics = describe(frame);
    assertThat(statistics.fields())
        .isEqualTo(
            Map.of(
                "header",
                7L,
                "start",
                Map.of("week", 351L, "timeOfWeek", 1.0),
                "end",
                Map.of("week", 351L, "timeOfWeek", 600_000.25),
                "records",
                10L));
    assertThat(CATALOG.encode(statistics, Optional.empty())).isEqualTo(hex(frame));
  }

  @Test
  void readsTheEndOfADownload() {
    assertThat(describe("4040 5343 0000 FFFF 0400 6A7C 0000 0300 FDFF").fields())
        .isEqualTo(Map.of("header", 0L, "sequence", 3L));
  }

  @Test
  void aFrameRevealsTheDialect() {
    StreamDecoder decoder =
        new StreamDecoder(
            Plugins.of(new AxiomProtocol()),
            DatePolicy.notBefore(LocalDate.of(2025, 1, 1)),
            Optional.empty(),
            report -> {});
    byte[] ok = hex("4040 464F 0000 FFFF 0000 7B70");
    decoder.accept(ok, 0, ok.length);
    decoder.finish();
    assertThat(decoder.dialect()).contains("axiom");
  }

  private static Message describe(String frame) {
    return CATALOG.describe(ByteView.of(hex(frame)), Optional.empty()).orElseThrow();
  }

  private static byte[] encode(String name, Map<String, Object> fields)
      throws InvalidMessageException {
    return CATALOG.encode(Message.named("axiom", name, fields), Optional.empty());
  }

  private static byte[] hex(String text) {
    return HexFormat.of().parseHex(text.replace(" ", ""));
  }
}
