package navgate.codec.sentence;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import navgate.api.report.Constellation;
import navgate.api.report.Dop;
import navgate.api.report.FixMode;
import navgate.api.report.Measure;
import navgate.api.report.Measures;
import navgate.api.report.Position;
import navgate.api.report.Satellite;
import navgate.api.report.Sky;
import navgate.api.report.UtcTime;
import org.junit.jupiter.api.Test;

class ReportSentencesTest {
  /** The satellites of the TIM manual's GSA and GSV examples. */
  private static final Sky SKY =
      new Sky(
          Optional.empty(),
          Map.of(Dop.PDOP, 1.8, Dop.VDOP, 1.5),
          Stream.of(
                  new int[][] {
                    {7, 79, 48, 42},
                    {2, 51, 62, 43},
                    {26, 36, 256, 42},
                    {27, 27, 138, 42},
                    {9, 23, 313, 42},
                    {4, 19, 159, 41},
                    {15, 12, 41, 42}
                  })
              .map(s -> Satellite.of(s[0], Constellation.GPS, s[2], s[1], s[3], true))
              .toList());

  @Test
  void writesTheManualsSkyExamples() {
    assertThat(ReportSentences.of(SKY))
        .containsExactly(
            "$GPGSV,2,1,07,07,79,048,42,02,51,062,43,26,36,256,42,27,27,138,42*71",
            "$GPGSV,2,2,07,09,23,313,42,04,19,159,41,15,12,041,42*41");
  }

  @Test
  void writesAFix() {
    Measures measures =
        new Measures()
            .set(Measure.LAT, 47.9999999999)
            .set(Measure.LON, -8.5)
            .set(Measure.ALT_MSL, 400)
            .set(Measure.ALT_HAE, 447.5)
            .set(Measure.SPEED, 1852 / 360.0)
            .set(Measure.HDOP, 1)
            .set(Measure.SATS_USED, 7);
    UtcTime time = UtcTime.of(Instant.parse("2026-01-02T03:04:05.678Z"));
    List<String> sentences =
        ReportSentences.of(
            Position.builder("sirf", FixMode.THREE_D, measures).time(time, false).build(),
            Optional.of(SKY));
    assertThat(sentences.get(0))
        .startsWith("$GPGGA,030405.678,4800.000000,N,00830.000000,W,1,07,1.0,400.00,M,47.50,M,,*");
    assertThat(sentences.get(1))
        .startsWith("$GPRMC,030405.678,A,4800.000000,N,00830.000000,W,10.00,,020126,,,A*");
    assertThat(sentences.get(2)).isEqualTo("$GPGSA,A,3,07,02,26,27,09,04,15,,,,,,1.8,1.0,1.5*33");
  }

  @Test
  void noFixHasEmptyFields() {
    assertThat(
            ReportSentences.of(
                    Position.builder("sirf", FixMode.NO_FIX, new Measures()).build(),
                    Optional.of(SKY))
                .get(1))
        .isEqualTo("$GPRMC,,V,,,,,,,,,,N*53");
  }
}
