package navgate.api.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class UtcTimeTest {
  @Test
  void printsThreeFractionDigits() {
    assertThat(UtcTime.of(Instant.parse("2026-01-02T03:04:05.008Z")))
        .hasToString("2026-01-02T03:04:05.008Z");
    assertThat(UtcTime.withoutDate(11_045_678)).hasToString("03:04:05.678");
  }

  @Test
  void holdsALeapSecond() {
    UtcTime leap = UtcTime.of((int) LocalDate.of(2016, 12, 31).toEpochDay(), 86_400_500);
    assertThat(leap).hasToString("2016-12-31T23:59:60.500Z");
    assertThat(leap.instant()).contains(Instant.parse("2016-12-31T23:59:59.500Z"));
  }
}
