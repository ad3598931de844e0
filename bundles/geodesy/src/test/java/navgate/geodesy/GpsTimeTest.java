package navgate.geodesy;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GpsTimeTest {
  private static String utc(int week, double seconds, int receiverLeapSeconds) {
    GpsTime.Utc utc =
        GpsTime.toUtc(
            week * GpsTime.MILLIS_PER_WEEK + (long) (seconds * 1000), receiverLeapSeconds);
    return LocalDate.ofEpochDay(utc.epochDay()) + " " + utc.millisOfDay();
  }

  /** The two rollovers are known to have happened at 23:59:47 and 23:59:42 UTC. */
  @ParameterizedTest
  @CsvSource({
    "0, 0, 1980-01-06 0",
    "1024, 0, 1999-08-21 86387000",
    "2048, 0, 2019-04-06 86382000",
    "1930, 16.5, 2016-12-31 86399500",
    "1930, 17.5, 2016-12-31 86400500",
    "1930, 18, 2017-01-01 0"
  })
  void usesTheLeapSecondsOfTheDate(int week, double seconds, String expected) {
    assertThat(utc(week, seconds, 0)).isEqualTo(expected);
  }

  @Test
  void believesAReceiverOnlyAboveTheTable() {
    assertThat(utc(2560, 100, 13)).isEqualTo("2029-01-28 82000");
    assertThat(utc(2560, 100, 19)).isEqualTo("2029-01-28 81000");
    assertThat(utc(2560, 100, 255)).isEqualTo("2029-01-28 82000");
    assertThat(utc(1024, 100, 19)).isEqualTo("1999-08-22 87000");
  }

  @Property(seed = "1")
  void convertsBothWays(
      @ForAll @LongRange(min = 316_000_000_000L, max = 5_000_000_000_000L) long unixMillis) {
    GpsTime.Utc utc = GpsTime.toUtc(GpsTime.fromUtc(Instant.ofEpochMilli(unixMillis)), 0);
    assertThat(utc.epochDay() * GpsTime.MILLIS_PER_DAY + utc.millisOfDay()).isEqualTo(unixMillis);
  }
}
