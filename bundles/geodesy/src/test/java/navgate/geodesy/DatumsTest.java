package navgate.geodesy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatumsTest {
  /**
   * The expected values are PROJ's, for a three-parameter Helmert shift from Bessel's ellipsoid.
   */
  @Test
  void shiftsAsProjDoes() {
    Geodetic wgs84 =
        Datums.named("tokyo-japan").orElseThrow().toWgs84(new Geodetic(35.7, 139.7, 40));
    assertThat(wgs84.lat()).isCloseTo(35.70326262, within(1e-8));
    assertThat(wgs84.lon()).isCloseTo(139.69678515, within(1e-8));
    assertThat(wgs84.height()).isCloseTo(80.455, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"UBLOX, 0, 218, 216, 208", "AXIOM, 1, 219, 217, 208", "ZODIAC, 0, 188, 0, 178"})
  void hasEveryCodeOfEachManual(
      Datums.Numbering numbering, int first, int last, int wgs84, int tokyo) {
    assertThat(IntStream.range(-1, 400).filter(code -> Datums.nameOf(numbering, code).isPresent()))
        .isEqualTo(IntStream.rangeClosed(first, last).boxed().toList());
    assertThat(Datums.codeOf(numbering, "wgs84")).contains(wgs84);
    assertThat(Datums.nameOf(numbering, tokyo)).contains("tokyo-mean");
  }

  @Test
  void suggestsWhatWasMeant() {
    assertThat(Datums.objection("Tokyo").orElseThrow()).contains("tokyo-japan, tokyo-korea");
  }
}
