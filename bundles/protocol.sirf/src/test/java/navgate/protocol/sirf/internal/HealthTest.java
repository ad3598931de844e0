package navgate.protocol.sirf.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static navgate.protocol.sirf.internal.Examples.frame;
import static navgate.protocol.sirf.internal.Frames.decode;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import navgate.api.report.Event;
import navgate.api.report.Hardware;
import navgate.stream.StreamDecoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HealthTest {
  private static final byte[] PARITY_ERROR = frame("0A000200020000000100000002");
  private static final byte[] ANTENNA = frame("64013F");

  @Test
  void reportsDriftAndLoadWhenTheyMove() {
    List<Hardware> reports =
        decode(
            Hardware.class,
            clock(74_289),
            load(485),
            clock(74_300),
            load(500),
            load(1001),
            clock(-1575),
            load(100));
    assertThat(reports)
        .extracting(Hardware::facts)
        .containsExactly(
            Map.of("clockDrift", 47.16),
            Map.of("clockDrift", 47.16, "cpuLoad", 48.5),
            Map.of("clockDrift", -1.0, "cpuLoad", 48.5),
            Map.of("clockDrift", -1.0, "cpuLoad", 10.0));
  }

  @Test
  void mergesDgpsStatusAndReportsOnlyChanges() {
    byte[] status = frame("1B01" + "00".repeat(14) + "18024E 08FF9C" + "000000".repeat(10));
    byte[] sbas = frame("327A0012080000000000000000");
    List<Hardware> reports = decode(Hardware.class, status, sbas, status, sbas);
    assertThat(reports).hasSize(2);
    assertThat(reports.get(1).get(Hardware.DGPS))
        .hasValue(
            Map.of("source", "sbas", "corrections", 2, "sbasPrn", 122, "sbasMode", "testing"));
  }

  @Test
  void reportsTheFirmwareAsPrintableText() {
    assertThat(
            decode(
                Hardware.class,
                text("06", "\6" + "1.2.0DKIT119 SM\0\0"),
                text("06", "\0"),
                text("FF", "Version GSW3.2.2 "),
                text("FF", "Velocity 3")))
        .extracting(report -> report.get(Hardware.FIRMWARE).orElseThrow())
        .containsExactly("1.2.0DKIT119 SM", "GSW3.2.2");
  }

  @ParameterizedTest
  @CsvSource({
    "2.3.2-GSW2-2.05.024-C1FLEX1.2, sirf-gsw",
    "GSW3.2.2_3.1.00.12-SDK003P1.01a, sirf-gsw",
    "2.1.0R01264 BW A, ublox-tim",
    "1.2.0DKIT119 SM, ublox-ms1",
    "1.3.2DKIT344-0301AX, axiom",
    "1.3.2DKIT344-0301,",
    "2.1.0,",
    "MAX,"
  })
  void knowsVersionStrings(String version, String dialect) {
    assertThat(Dialects.ofVersion(version)).isEqualTo(Optional.ofNullable(dialect));
  }

  @Test
  void aVersionOutranksAHintInEitherOrder() {
    byte[] version = text("06", "GSW3.2.2");
    assertThat(dialectAfter(ANTENNA)).hasValue("ublox-tim");
    assertThat(dialectAfter(ANTENNA, version)).hasValue("sirf-gsw");
    assertThat(dialectAfter(version, ANTENNA)).hasValue("sirf-gsw");
    assertThat(dialectAfter(frame("130100000000011E3C0104001E004B1E00000500016400C8")))
        .hasValue("ublox-ms1");
  }

  @Test
  void takesNoDialectFromWeakEvidence() {
    assertThat(
            dialectAfter(
                Frames.MID_98,
                Frames.MID_41,
                frame("64013F0000"),
                frame("79"),
                text("FF", "Loading GSW3 patch")))
        .isEmpty();
  }

  @Test
  void reportsARepeatingErrorOnceAMinuteWithItsCount() {
    List<byte[]> frames = new ArrayList<>();
    for (int second = 0; second < 200; second++) {
      // Across the end of the week, beside a MID 41 whose time stands still.
      int hundredths = (604_770 + second) % 604_800 * 100;
      frames.add(Frames.patched(Frames.MID_2, 24, "%08X".formatted(hundredths)));
      frames.add(Frames.MID_41);
      if (second < 70 || second == 190) {
        frames.add(PARITY_ERROR);
      }
    }
    List<Map<String, Object>> errors = errors(frames);
    assertThat(errors).extracting(error -> error.get("count")).containsExactly(1L, 59L, 10L, 1L);
    assertThat(errors.get(0))
        .isEqualTo(
            Map.of(
                "error",
                "subframeParityFailed",
                "errorId",
                2L,
                "count",
                1L,
                "prn",
                1L,
                "subframe",
                2L));
  }

  @Test
  void limitsDistinctErrorsAndSkipsShortOnes() {
    assertThat(
            errors(
                IntStream.range(100, 1100)
                    .mapToObj(id -> frame("0A%04X0000".formatted(id)))
                    .toList()))
        .hasSize(ErrorMapping.MAX_DISTINCT + 1)
        .allSatisfy(error -> assertThat(error).containsEntry("error", "unlistedError"));
    assertThat(errors(List.of(frame("0A"), frame("0A0002"), frame("0A00020002")))).isEmpty();
  }

  private static List<Map<String, Object>> errors(List<byte[]> frames) {
    return decode(Event.class, frames.toArray(byte[][]::new)).stream()
        .filter(event -> event.name().equals("receiverError"))
        .map(Event::details)
        .toList();
  }

  private static Optional<String> dialectAfter(byte[]... frames) {
    StreamDecoder decoder =
        new StreamDecoder(Frames.SIRF, Frames.DATES, Optional.empty(), report -> {});
    byte[] stream = Frames.join(frames);
    decoder.accept(stream, 0, stream.length);
    decoder.finish();
    return decoder.dialect();
  }

  private static byte[] text(String mid, String text) {
    return frame(mid + HexFormat.of().formatHex(text.getBytes(ISO_8859_1)));
  }

  private static byte[] clock(int drift) {
    return frame("0703BD0215492408 %08X 0000472814D4DAEF".formatted(drift));
  }

  private static byte[] load(int lastMillisecond) {
    return frame("09003B00110016%04X".formatted(lastMillisecond));
  }
}
