package navgate.protocol.zodiac.internal;

import static navgate.protocol.zodiac.internal.ZodiacProtocolTest.fix;
import static navgate.protocol.zodiac.internal.ZodiacProtocolTest.reports;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import navgate.api.report.Event;
import navgate.api.report.FixMode;
import navgate.api.report.Hardware;
import navgate.api.report.Measure;
import navgate.api.report.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZodiacMappingTest {
  @Test
  void placesAnEcefFix() {
    Position fix = only(Position.class, ecef().frame()).get(0);
    assertThat(fix.time().orElseThrow()).hasToString("2005-06-13T20:42:20.000Z");
    assertThat(fix.mode()).isEqualTo(FixMode.THREE_D);
    assertThat(fix.get(Measure.LAT)).hasValueCloseTo(0.0, within(1e-9));
    assertThat(fix.get(Measure.LON)).hasValueCloseTo(90.0, within(1e-9));
    assertThat(fix.get(Measure.ALT_HAE)).hasValueCloseTo(100.0, within(1e-3));
    assertThat(fix.get(Measure.SPEED)).hasValueCloseTo(5.0, within(1e-9));
    assertThat(fix.get(Measure.TRACK)).hasValueCloseTo(36.8699, within(1e-4));
    assertThat(fix.get(Measure.CLIMB)).hasValueCloseTo(1.0, within(1e-9));
  }

  @Test
  void namesTheDatumOfAnEcefFix() {
    assertThat(only(Position.class, ecef().put(38, 178).frame()).get(0).datum())
        .hasValue("zodiac:178");
  }

  @Test
  void makesOnePositionOfBothMessages() {
    assertThat(only(Position.class, ecef().frame(), fix().frame()))
        .isEqualTo(only(Position.class, fix().frame()));
  }

  @Test
  void reportsDriftEveryTenEpochsWithAFix() {
    byte[][] frames = new byte[42][];
    for (int i = 0; i < 21; i++) {
      int invalid = i == 0 ? 4 : 0;
      frames[2 * i] =
          fix().put(10, invalid).putLong(15, 160_952 + i).putLong(51, 29_979 * i / 10).frame();
      frames[2 * i + 1] = ecef().put(10, invalid).putLong(14, 160_953 + i).frame();
    }
    assertThat(only(Hardware.class, frames))
        .extracting(facts -> facts.get(Hardware.CLOCK_DRIFT).orElseThrow())
        .containsExactly(0.09997, 1.09996);
    assertThat(only(Hardware.class, ecef().putLong(50, -29_979).frame()))
        .containsExactly(Hardware.of(Hardware.CLOCK_DRIFT, -0.99999));
  }

  @ParameterizedTest
  @CsvSource({"3, 00:00:41", "1, 00:00:42", "2, 00:00:42"})
  void believesANewLeapSecondOfAValidUtcMark(int status, String time) {
    byte[] mark = new Words(1108, 20).put(16, 18).putLong(17, 999_999_996).put(19, status).frame();
    byte[] noFix = new Words(1000, 55).put(10, 4).put(14, 2900, 60).frame();
    assertThat(only(Position.class, mark, noFix).get(0).time().orElseThrow().toString())
        .contains(time);
  }

  @Test
  void gathersHealth() {
    List<Hardware> reports =
        only(
            Hardware.class,
            new Words(1011, 59).putText(19, "01.80 \0x").putText(29, "11/26/97").frame(),
            new Words(1012, 22).put(9, 0x100).frame(),
            new Words(1100, 20).put(14, 1).frame(),
            new Words(1136, 18).put(13, 0x8000).frame(),
            new Words(1005, 25).put(10, 268, 7, 5).frame());
    assertThat(reports.get(4).facts())
        .containsOnly(
            entry("firmware", "01.80"),
            entry("firmwareDate", "11/26/97"),
            entry("antennaType", "active"),
            entry("eepromOk", true),
            entry(
                "selfTest",
                Map.of("rom", true, "ram", true, "eeprom", true, "dsp", true, "rtc", false)),
            entry(
                "dgps",
                Map.of(
                    "enabled",
                    true,
                    "corrections",
                    5,
                    "station",
                    268,
                    "stationHealthy",
                    true,
                    "age",
                    7)));
  }

  @ParameterizedTest
  @CsvSource({
    "1100, 20, 9, romFailure",
    "1100, 20, 13, dspFailure",
    "1136, 18, 9, eepromMissing",
    "1136, 18, 11, eepromWriteFailure",
    "1136, 18, 12, eepromWriteFailure",
    "1005, 25, 9, dgpsStationUnhealthy"
  })
  void reportsAFailureEachTimeItBegins(int id, int length, int word, String error) {
    byte[] failed = new Words(id, length).put(word, 1).frame();
    Event event = Event.of("receiverError", Map.of("error", error));
    assertThat(only(Event.class, failed, failed, new Words(id, length).frame(), failed))
        .containsExactly(event, event);
  }

  /** 100 m above the equator at 90 degrees east, going 3 m/s east, 4 north and 1 up. */
  private static Words ecef() {
    return new Words(1001, 54)
        .put(12, 8, 1327)
        .putLong(14, 160_953)
        .put(18, 13, 6, 2005, 20, 42, 20)
        .putLong(28, 637_823_700)
        .putLong(32, -300)
        .putLong(34, 100)
        .putLong(36, 400);
  }

  private static <T> List<T> only(Class<T> type, byte[]... frames) {
    return reports(frames).stream().filter(type::isInstance).map(type::cast).toList();
  }
}
