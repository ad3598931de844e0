package navgate.geodesy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EllipsoidTest {
  /** The Cartesian values are PROJ's, from {@code cct +proj=cart +ellps=WGS84}. */
  @ParameterizedTest
  @CsvSource({
    "8.5417, 47.3769, 500, 4279289.4153, 642728.4755, 4670608.5744",
    "-179.9999, -33.5, -50, -5324027.8823, -9.2922, -3500306.6912",
    "0, 90, 100, 0.0000, 0.0000, 6356852.3142",
    "120, -89.99999, 12000, -0.5595, 0.9691, -6368752.3142"
  })
  void agreesWithProj(double lon, double lat, double height, double x, double y, double z) {
    Geodetic place = Ellipsoid.WGS84.toGeodetic(new Ecef(x, y, z));
    assertThat(place.lat()).isCloseTo(lat, within(1e-8));
    assertThat((place.lon() - lon) * Math.cos(Math.toRadians(lat))).isCloseTo(0, within(1e-8));
    assertThat(place.height()).isCloseTo(height, within(1e-3));
    Ecef point = Ellipsoid.WGS84.toEcef(new Geodetic(lat, lon, height));
    assertThat(new double[] {point.x(), point.y(), point.z()})
        .containsExactly(new double[] {x, y, z}, within(1e-3));
  }

  @Test
  void theEarthsCentreIsNoPlace() {
    assertThat(Ellipsoid.WGS84.toGeodetic(new Ecef(0, 0, 0)).lat()).isNaN();
  }

  @ParameterizedTest
  @CsvSource({
    "0, 0, 2, -3, 4, 5, 323.130102, 2",
    "0, 180, 2, -3, 0, 3, 90, -2",
    "90, 0, 3, 0, 1, 3, 180, 1"
  })
  void splitsAVelocityIntoItsLocalParts(
      double lat,
      double lon,
      double x,
      double y,
      double z,
      double speed,
      double track,
      double climb) {
    Geodetic.Motion motion = new Geodetic(lat, lon, 0).motion(new Ecef(x, y, z));
    assertThat(new double[] {motion.speed(), motion.track(), motion.climb()})
        .containsExactly(new double[] {speed, track, climb}, within(1e-6));
  }
}
