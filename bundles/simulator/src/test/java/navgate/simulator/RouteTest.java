package navgate.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.DoubleSummaryStatistics;
import navgate.geodesy.Ecef;
import navgate.geodesy.Ellipsoid;
import navgate.geodesy.Geodetic;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RouteTest {
  private static final Instant START = Instant.parse("2026-01-02T03:04:05Z");

  @Property(tries = 5, seed = "1")
  void movesAsItsSpeedAndTrackSayAndNeverJumps(@ForAll @IntRange(min = -9, max = 9) int variant) {
    Route route = Route.from(new Geodetic(-33.45, -70.67, 600), variant);
    DoubleSummaryStatistics speeds = new DoubleSummaryStatistics();
    for (int second = 0; second < 300; second++) {
      Instant time = START.plusSeconds(second);
      Route.Point point = route.at(time);
      Ecef from = Ellipsoid.WGS84.toEcef(route.at(time.minusMillis(10)).place());
      Ecef to = Ellipsoid.WGS84.toEcef(route.at(time.plusMillis(10)).place());
      Geodetic.Motion motion =
          point
              .place()
              .motion(
                  new Ecef(
                      50 * (to.x() - from.x()),
                      50 * (to.y() - from.y()),
                      50 * (to.z() - from.z())));

      assertThat(motion.speed()).isCloseTo(point.speed(), within(0.02));
      assertThat(motion.climb()).isCloseTo(point.climb(), within(0.01));
      if (point.speed() > 1) {
        assertThat(Math.IEEEremainder(motion.track() - point.track(), 360))
            .isCloseTo(0, within(0.1));
      }
      speeds.accept(point.speed());
    }
    assertThat(speeds.getMin()).isZero();
    assertThat(speeds.getMax()).isEqualTo(22);
  }
}
