package navgate.stream;

import static navgate.stream.Script.at;
import static navgate.stream.Script.fix;
import static navgate.stream.Script.noFix;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import navgate.api.report.Antenna;
import navgate.api.report.Event;
import navgate.api.report.Hardware;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EventDetectorTest {
  private static final Map<Character, Antenna> ANTENNAS =
      Map.of('k', Antenna.OK, 'o', Antenna.OPEN, 's', Antenna.SHORT, 'x', Antenna.OFF);

  /** One character an epoch: + for a fix, - for none, or a fix with an antenna statement. */
  @ParameterizedTest
  @CsvSource({
    "1000, ----++++,          ''",
    "1000, +++-+--+++,        ''",
    "1000, ---+----+++,       fixLost@4 fixRegained@8",
    "1000, ++---+-+++,        fixLost@2 fixRegained@7",
    "100,  +----------++,     ''",
    "1000, kkkokookkk,        ''",
    "1000, oooooo,            antennaFault=open@0",
    "1000, k++o+++k++,        antennaFault=open@3 antennaRecovered=ok@7",
    "1000, ooosssxxxkkk,      antennaFault=open@0 antennaFault=short@3 antennaRecovered=ok@9"
  })
  void tellsOnlyOfChangesThatLast(int interval, String epochs, String expected) {
    Script script = new Script();
    for (int n = 0; n < epochs.length(); n++) {
      Antenna antenna = ANTENNAS.get(epochs.charAt(n));
      if (antenna != null) {
        script.observations.hardware(Hardware.of(Hardware.ANTENNA, antenna));
      }
      script.live(at(n * interval, epochs.charAt(n) == '-' ? noFix("GGA") : fix("GGA"))).quiet();
    }
    assertThat(
            script.reports.stream()
                .filter(Event.class::isInstance)
                .map(Event.class::cast)
                .map(EventDetectorTest::brief)
                .collect(Collectors.joining(" ")))
        .isEqualTo(expected);
  }

  private static String brief(Event event) {
    Object antenna = event.details().get("antenna");
    return event.name()
        + (antenna == null ? "" : "=" + antenna)
        + "@"
        + event.time().orElseThrow().millisOfDay() / 1000;
  }
}
