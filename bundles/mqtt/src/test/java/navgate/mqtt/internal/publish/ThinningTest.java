package navgate.mqtt.internal.publish;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import navgate.api.report.FixMode;
import navgate.api.report.Measure;
import navgate.api.report.Measures;
import navgate.api.report.Position;
import navgate.api.report.UtcTime;
import org.junit.jupiter.api.Test;

class ThinningTest {
  /** A degree of latitude at the equator. */
  private static final double METRES_A_DEGREE = 110_574.3;

  private static Position at(int second, double metresNorth, double speed, double track) {
    Measures measures =
        new Measures()
            .set(Measure.LAT, metresNorth / METRES_A_DEGREE)
            .set(Measure.LON, 0)
            .set(Measure.SPEED, speed)
            .set(Measure.TRACK, track);
    return Position.builder(
            "nmea", Double.isNaN(metresNorth) ? FixMode.NO_FIX : FixMode.TWO_D, measures)
        .time(UtcTime.of(20_000, 1000 * second), false)
        .build();
  }

  private static List<Integer> reported(
      Thinning.Rules rules, int seconds, IntFunction<Position> drive) {
    Thinning thinning = new Thinning(rules);
    return IntStream.range(0, seconds)
        .filter(s -> thinning.wants(drive.apply(s), 1000L * s))
        .boxed()
        .toList();
  }

  @Test
  void withNoRuleEveryPositionGoes() {
    assertThat(reported(new Thinning.Rules(0, 0, 0, 0), 300, s -> at(s, 0, 0, 0))).hasSize(300);
  }

  @Test
  void whicheverOfTimeAndDistanceComesFirst() {
    assertThat(
            reported(
                new Thinning.Rules(10, 100, 0, 0), 30, s -> at(s, s < 20 ? s : 26 * s - 500, 5, 0)))
        .containsExactly(0, 10, 20, 24, 28);
  }

  @Test
  void turnsCountAcrossNorthButNotWhileStanding() {
    assertThat(
            reported(
                new Thinning.Rules(0, 0, 30, 0),
                20,
                s -> at(s, 0, s < 10 ? 5 : 0.2, (340 + 10 * s) % 360)))
        .containsExactly(0, 3, 6, 9);
  }

  @Test
  void aParkedVehicleHasASlowHeartbeatAndSaysWhenItLeaves() {
    assertThat(
            reported(
                new Thinning.Rules(60, 0, 0, 600),
                1001,
                s -> at(s, s % 2 * 8, s < 1000 ? 0.3 : 4, 0)))
        .containsExactly(0, 60, 120, 720, 1000);
  }

  @Test
  void losingAndRegainingTheFixAlwaysGo() {
    assertThat(
            reported(
                new Thinning.Rules(0, 500, 0, 0),
                20,
                s -> at(s, s / 5 == 1 ? Double.NaN : 0, 0, 0)))
        .containsExactly(0, 5, 10);
  }
}
