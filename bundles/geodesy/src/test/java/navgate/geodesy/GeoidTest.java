package navgate.geodesy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeoidTest {
  /**
   * PROJ's values from the full grid: Zurich, both sides of the date line, the extremes, a pole.
   */
  @ParameterizedTest
  @CsvSource({
    "47.3769, 8.5417, 47.34", "-33.5, -179.9, 40.12", "-33.5, 179.9, 40.93", "4.7, 78.8, -106.96",
    "-8.5, 147.5, 84.63", "0, 0, 17.16", "90, 0, 13.61", "90, 180, 13.61"
  })
  void agreesWithTheFullGrid(double lat, double lon, double metres) {
    assertThat(Geoid.separation(lat, lon)).isCloseTo(metres, within(1.0));
  }

  @Test
  void hasNoSeamAtTheDateLine() {
    assertThat(Geoid.separation(-90, 180)).isEqualTo(Geoid.separation(-90, -180));
    assertThat(Geoid.separation(12.3, 179.999999))
        .isCloseTo(Geoid.separation(12.3, -180), within(1e-4));
  }
}
