package navgate.stream;

import static navgate.stream.Script.at;
import static navgate.stream.Script.fix;
import static navgate.stream.Script.noFix;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.InstantSource;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import navgate.api.protocol.FixPart;
import navgate.api.report.Measure;
import navgate.api.report.UtcTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimekeeperTest {
  private static Script script(String notBefore, String clock) {
    return new Script(
        new DatePolicy(
            Optional.ofNullable(notBefore).map(LocalDate::parse),
            InstantSource.fixed(Instant.parse(clock + "T00:00:00Z"))));
  }

  private static List<String> times(Script script) {
    return script.finish().stream()
        .map(
            p ->
                p.time().map(UtcTime::toString).orElse("none")
                    + (p.timeCorrected() ? " corrected" : ""))
        .toList();
  }

  private static FixPart dated(FixPart part, int year, int month, int day) {
    part.stamp().utcDate(year, month, day);
    return part;
  }

  private static FixPart gps(String message, int week, int seconds) {
    FixPart part = fix(message);
    part.stamp().gpsTime(week, 1000L * seconds);
    return part;
  }

  /** Eras begin on 1980-01-06, 1999-08-22, 2019-04-07, 2038-11-21, 2058-07-07 and 2078-02-20. */
  @ParameterizedTest
  @CsvSource({
    ",           2026-12-20, 0,    2019-04-07T00:01:22.000Z",
    ",           2026-12-20, 1023, 2019-03-31T00:01:22.000Z",
    ",           2038-01-20, 0,    2019-04-07T00:01:22.000Z",
    ",           2038-11-22, 0,    2038-11-21T00:01:22.000Z",
    ",           2038-11-22, 1023, 2038-11-14T00:01:22.000Z",
    ",           2080-01-01, 0,    2078-02-20T00:01:22.000Z",
    ",           1970-01-01, 0,    1980-01-06T00:01:40.000Z",
    ",           2026-12-20, 1024, 1999-08-22T00:01:27.000Z",
    "2040-01-01, 1970-01-01, 0,    2058-07-07T00:01:22.000Z",
    "2019-04-07, 1970-01-01, 1024, 2019-04-07T00:01:22.000Z corrected",
    "2019-04-08, 1970-01-01, 1024, 2038-11-21T00:01:22.000Z corrected"
  })
  void settlesTheEraOfAWeek(String notBefore, String clock, int week, String expected) {
    assertThat(times(script(notBefore, clock).live(gps("A", week, 100)))).containsExactly(expected);
  }

  @Test
  void aTenBitWeekTakesItsEraFromTheStreamAcrossARollover() {
    Script script =
        script(null, "2060-01-01")
            .live(gps("short", 1023, 604_799), gps("full", 2047, 604_799), gps("short", 0, 0));
    assertThat(times(script))
        .containsExactly("2019-04-06T23:59:41.000Z", "2019-04-06T23:59:42.000Z");
  }

  @ParameterizedTest
  @CsvSource({
    ",           99,   8, 22, 1999-08-22T00:00:00.000Z",
    "2019-01-01, 99,   8, 22, 2019-04-07T00:00:00.000Z corrected",
    "2038-01-01, 1999, 8, 22, 2038-11-21T00:00:00.000Z corrected",
    "2038-01-01, 38,   1, 20, 2038-01-20T00:00:00.000Z",
    "2079-06-01, 80,   1, 6,  2080-01-06T00:00:00.000Z",
    "2099-06-01, 0,    3, 1,  2100-03-01T00:00:00.000Z",
    ",           24,   2, 29, 2024-02-29T00:00:00.000Z",
    ",           23,   2, 29, 00:00:00.000",
    ",           23,  13, 1,  00:00:00.000",
    "2019-01-01, 0,    0, 0,  00:00:00.000"
  })
  void settlesAStatedDate(String notBefore, int year, int month, int day, String expected) {
    assertThat(
            times(script(notBefore, "1970-01-01").live(dated(at(0, fix("RMC")), year, month, day))))
        .containsExactly(expected);
  }

  @Test
  void carriesTheDateThroughALeapSecondIntoTheNewYear() {
    FixPart leap = fix("GGA");
    leap.stamp().utcTime(23, 59, 60_000);
    Script script =
        new Script().live(dated(at(86_399_000, fix("RMC")), 16, 12, 31), leap, at(0, fix("GGA")));
    assertThat(times(script))
        .containsExactly(
            "2016-12-31T23:59:59.000Z", "2016-12-31T23:59:60.000Z", "2017-01-01T00:00:00.000Z");
  }

  @Test
  void theDateComesFromTheBestMessageThatHasOne() {
    FixPart zda = dated(at(0, Script.detail("ZDA", Measure.SPEED, 0)), 1999, 1, 1);
    assertThat(times(new Script().live(at(0, fix("GGA")), zda, dated(at(0, fix("RMC")), 26, 1, 1))))
        .containsExactly("2026-01-01T00:00:00.000Z");
  }

  @Test
  void dropsTheDateWhenTheTimeJumpsBack() {
    Script script =
        new Script().live(dated(at(7_200_000, fix("RMC")), 26, 1, 1), at(3_600_000, fix("GGA")));
    assertThat(times(script)).containsExactly("2026-01-01T02:00:00.000Z", "01:00:00.000");
  }

  @Test
  void aDefaultDateDoesNotSurviveTheClockBeingSet() {
    Script script =
        new Script().live(dated(at(5000, noFix("RMC")), 80, 1, 6), at(3_600_000, fix("GGA")));
    assertThat(times(script)).endsWith("01:00:00.000");
  }
}
