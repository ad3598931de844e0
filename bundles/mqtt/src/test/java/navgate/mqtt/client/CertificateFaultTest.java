package navgate.mqtt.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CertificateFaultTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1970-01-01 | is not valid until 2025-01-01T00:00:00Z; the likely cause is",
        "2026-01-03 | expired at 2026-01-01T00:00:00Z; renew it, or else check",
        "2045-08-17 | expired at 2026-01-01T00:00:00Z; the likely cause is"
      })
  void blamesTheClockWhenThatIsPlausible(String today, String verdict) {
    assertThat(
            CertificateFault.outOfDate(
                Instant.parse("2025-01-01T00:00:00Z"),
                Instant.parse("2026-01-01T00:00:00Z"),
                Instant.parse(today + "T01:02:03Z")))
        .isEqualTo("its certificate " + verdict + " this host's clock, which says " + today);
  }
}
