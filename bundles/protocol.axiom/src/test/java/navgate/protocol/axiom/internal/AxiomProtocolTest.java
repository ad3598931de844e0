package navgate.protocol.axiom.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import navgate.api.bytes.ByteView;
import navgate.api.message.Catalog;
import navgate.api.message.InvalidMessageException;
import navgate.api.message.Message;
import navgate.api.report.FixMode;
import navgate.api.report.Measure;
import navgate.api.report.Position;
import navgate.api.report.Report;
import navgate.stream.DatePolicy;
import navgate.stream.Plugins;
import navgate.stream.StreamDecoder;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AxiomProtocolTest {
  private static final Plugins AXIOM = Plugins.of(new AxiomProtocol());
  private static final Catalog CATALOG = new AxiomProtocol().catalog();
  private static final DatePolicy DATES = DatePolicy.notBefore(LocalDate.of(2025, 1, 1));

  /** Week 351 and 600,000.25 s, which sets bit 21; 47.5 N, 8.25 W; five satellites; 11 m/s. */
  private static final String RECORD = "019FE457 0000802F 0000E0FB 42010006 16 01";

  /** A second later, without a fix. */
  private static final String NO_FIX = "059FE457 0000802F 0000E0FB 00000000 00 00";

  /** The manual's sample header: SF number 3 from mobile 0, with 40 bytes. */
  private static final String SAMPLE_HEADER = "4040 5346 0300 0000 2800 4279";

  @Test
  void readsARecord() {
    Position fix = (Position) decode(frame(RECORD)).get(0);
    assertThat(fix.time().orElseThrow()).hasToString("2026-01-03T22:39:42.250Z");
    assertThat(fix.mode()).isEqualTo(FixMode.TWO_D);
    assertThat(fix.get(Measure.LAT)).hasValue(47.5);
    assertThat(fix.get(Measure.LON)).hasValue(-8.25);
    assertThat(fix.get(Measure.SPEED)).hasValue(11);
    assertThat(fix.get(Measure.SATS_USED)).hasValue(5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {RECORD + NO_FIX, "3412" + RECORD + NO_FIX, "3412" + RECORD + NO_FIX + "0000"})
  void readsSeveralRecordsWithOrWithoutAHeaderWord(String payload) {
    assertThat(decode(frame(payload)))
        .isEqualTo(decode(frame(RECORD) + frame(NO_FIX)))
        .extracting(fix -> ((Position) fix).hasFix())
        .containsExactly(true, false);
  }

  @Test
  void keepsTheSampleHeader() throws InvalidMessageException {
    byte[] frame = hex(SAMPLE_HEADER + summed("0000" + RECORD + NO_FIX + "0000"));
    assertThat(new AxiomFramer().scan(ByteView.of(frame), false)).isEqualTo(54);
    Message message = CATALOG.describe(ByteView.of(frame), Optional.empty()).orElseThrow();
    assertThat(message.wire()).contains(entry("sequence", 3), entry("mobileId", 0));
    assertThat(CATALOG.encode(message, Optional.empty())).isEqualTo(frame);
  }

  @Test
  void encodesFromNamedFields() throws InvalidMessageException {
    Map<String, Object> record =
        Map.of(
            "time",
            Map.of("week", 351, "timeOfWeek", 600_000.25),
            "latitude",
            47.5,
            "longitude",
            -8.25,
            "prns",
            List.of(2, 7, 9, 26, 27),
            "speed",
            11,
            "status",
            Map.of("valid", true));
    Message message = Message.named("axiom", "historyRecords", Map.of("records", List.of(record)));
    assertThat(CATALOG.encode(message, Optional.empty())).isEqualTo(hex(frame(RECORD)));
  }

  @Property(seed = "1", tries = 200)
  void findsFramesAfterNoiseAtAnyChunking(
      @ForAll byte[] noise, @ForAll @IntRange(min = 1, max = 40) int chunk) {
    byte[] stream =
        hex(HexFormat.of().formatHex(noise) + "40" + frame(RECORD) + SAMPLE_HEADER + frame(NO_FIX));
    List<Report> reports = new ArrayList<>();
    StreamDecoder decoder = new StreamDecoder(AXIOM, DATES, Optional.empty(), reports::add);
    for (int at = 0; at < stream.length; at += chunk) {
      decoder.accept(stream, at, Math.min(chunk, stream.length - at));
    }
    decoder.finish();
    assertThat(reports).hasSize(2).isEqualTo(decode(frame(RECORD + NO_FIX)));
  }

  @Property(seed = "2", tries = 200)
  void anyPayloadDecodesAndEncodesBack(@ForAll byte[] payload) throws InvalidMessageException {
    String frame = frame(HexFormat.of().formatHex(payload));
    assertThat(decode(frame))
        .filteredOn(Position.class::isInstance)
        .hasSizeLessThanOrEqualTo(payload.length / 18);
    assertThat(new AxiomFramer().scan(ByteView.of(hex(frame)), false)).isEqualTo(hex(frame).length);
    Message message = CATALOG.describe(ByteView.of(hex(frame)), Optional.empty()).orElseThrow();
    assertThat(CATALOG.encode(message, Optional.empty())).isEqualTo(hex(frame));
  }

  private static List<Report> decode(String stream) {
    return StreamDecoder.decodeAll(AXIOM, DATES, hex(stream));
  }

  private static String frame(String payload) {
    int length = hex(payload).length;
    String data = length == 0 ? "" : summed(payload + "00".repeat(length % 2));
    return summed("4040 5346 0000 FFFF" + word(length)) + data;
  }

  private static String summed(String words) {
    ByteBuffer bytes = ByteBuffer.wrap(hex(words)).order(ByteOrder.LITTLE_ENDIAN);
    int sum = 0;
    while (bytes.hasRemaining()) {
      sum += bytes.getShort();
    }
    return words + word(-sum);
  }

  private static String word(int value) {
    return HexFormat.of().toHexDigits(Short.reverseBytes((short) value));
  }

  private static byte[] hex(String text) {
    return HexFormat.of().parseHex(text.replace(" ", ""));
  }
}
