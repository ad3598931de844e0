package navgate.simulator.internal.world;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Instant;
import java.util.List;
import navgate.geodesy.Geodetic;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class OrbitsTest {
  @Property(tries = 2000, seed = "1")
  void givesAFixAnywhereAtAnyTime(
      @ForAll @IntRange(min = -90, max = 90) int lat,
      @ForAll @IntRange(min = -180, max = 180) int lon,
      @ForAll @IntRange(max = 86_400) int second) {
    List<Channel> used =
        Orbits.inView(new Geodetic(lat, lon, 0), Instant.ofEpochSecond(second), 0).stream()
            .filter(channel -> channel.elevation() >= 8)
            .toList();
    assertThat(used).hasSizeBetween(5, 12);
    assertThat(Dilution.of(used).pdop()).isBetween(1.0, 8.0);
  }

  @Test
  void oneOverheadAndThreeOnTheHorizonDiluteAsAlgebraSays() {
    Dilution dop =
        Dilution.of(
            List.of(
                new Channel(1, 0, 90, 40, true),
                new Channel(2, 0, 0, 40, true),
                new Channel(3, 120, 0, 40, true),
                new Channel(4, 240, 0, 40, true)));
    assertThat(dop.hdop()).isCloseTo(Math.sqrt(4 / 3.0), within(1e-9));
    assertThat(dop.vdop()).isCloseTo(Math.sqrt(4 / 3.0), within(1e-9));
    assertThat(dop.gdop()).isCloseTo(Math.sqrt(3), within(1e-9));
  }
}
