package navgate.stream;

import static navgate.stream.Script.at;
import static navgate.stream.Script.detail;
import static navgate.stream.Script.fix;
import static navgate.stream.Script.noFix;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.stream.IntStream;
import navgate.api.protocol.FixPart;
import navgate.api.report.FixMode;
import navgate.api.report.Measure;
import navgate.api.report.Position;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EpochAssemblerTest {
  private final Script script = new Script();

  private static FixPart gga(int millis) {
    return at(millis, fix("GGA")).set(Measure.ALT_MSL, 400);
  }

  private static FixPart rmc(int millis) {
    return at(millis, fix("RMC")).set(Measure.SPEED, 10);
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 100, 1000, 10_000})
  void publishesAsTheLastMessageArrivesFromTheSecondEpochOn(int interval) {
    script.live(gga(0), rmc(0));
    for (int n = 1; n < 30; n++) {
      assertThat(script.live(gga(n * interval)).positions()).hasSize(n);
      assertThat(script.live(rmc(n * interval)).positions()).hasSize(n + 1);
    }
    assertThat(script.finish())
        .hasSize(30)
        .allMatch(p -> p.get(Measure.SPEED).isPresent() && p.get(Measure.ALT_MSL).isPresent());
  }

  @Test
  void doesNotWaitForAMessageThatAddsNothing() {
    script.live(gga(0), rmc(0), detail("VTG", Measure.SPEED, 10.01), gga(1000), rmc(1000));
    assertThat(script.positions()).hasSize(2);
  }

  @Test
  void waitsForAMessageThatComesInSomeEpochsOnly() {
    for (int n = 0; n < 100; n++) {
      script.live(rmc(n * 200));
      if (n % 5 == 0) {
        script.live(gga(n * 200));
      }
    }
    assertThat(script.finish())
        .hasSize(100)
        .filteredOn(p -> p.get(Measure.ALT_MSL).isPresent())
        .hasSize(20);
  }

  @Test
  void learnsAnewWhenTheLastMessageIsSwitchedOff() {
    script.live(gga(0), rmc(0));
    IntStream.rangeClosed(1, 11).forEach(n -> script.live(gga(n * 1000)));
    assertThat(script.positions()).hasSize(12);
  }

  @Test
  void aQuietLineEndsTheFirstEpochUnlessTheReceiverPausesInMidCycle() {
    assertThat(script.live(gga(0)).quiet().positions()).hasSize(1);
    script.live(rmc(0)).quiet().live(gga(1000)).quiet();
    assertThat(script.positions()).hasSize(1);
    assertThat(script.live(rmc(1000)).last().get(Measure.SPEED)).hasValue(10);
  }

  @Test
  void aMessageWithoutATimeThatOpensABurstBelongsToThatBurst() {
    for (int n = 0; n < 3; n++) {
      script.live(detail("VTG", Measure.SPEED, n), gga(n * 1000)).quiet();
      assertThat(script.last().get(Measure.SPEED)).hasValue(n);
    }
  }

  @Test
  void nothingCarriesOverAndNoFixMeansNoCoordinates() {
    script.live(
        gga(0),
        rmc(0),
        at(1000, fix("RMC")),
        at(2000, noFix("RMC")).set(Measure.LAT, 47).set(Measure.LON, 8));
    assertThat(script.finish())
        .extracting(
            Position::mode,
            p -> p.get(Measure.LAT).isPresent(),
            p -> p.get(Measure.SPEED).isPresent())
        .containsExactly(
            tuple(FixMode.THREE_D, true, true),
            tuple(FixMode.TWO_D, true, false),
            tuple(FixMode.NO_FIX, false, false));
  }

  @Test
  void epochsWithoutATimeAreToldApartByRepetition() {
    script.live(gga(0), rmc(0), noFix("GGA"), noFix("RMC"), noFix("GGA"), noFix("RMC"));
    assertThat(script.finish()).extracting(Position::hasFix).containsExactly(true, false, false);
  }

  @Test
  void aFixLostWithTheClockStoppedIsStillLost() {
    assertThat(script.live(gga(0)).quiet().live(at(0, noFix("GGA"))).finish())
        .extracting(Position::hasFix)
        .containsExactly(true, false);
  }

  @Test
  void aLocalDatumIsConvertedOrNamed() {
    FixPart tokyo =
        fix("A").set(Measure.LAT, 35.7).set(Measure.LON, 139.7).set(Measure.ALT_HAE, 40);
    script.observations.datum("tokyo-japan");
    script
        .live(at(0, tokyo))
        .live(at(1000, tokyo).datum(FixPart.WGS84))
        .live(at(2000, tokyo).datum("mine"));
    assertThat(script.finish())
        .extracting(
            p -> Math.round(1e6 * p.get(Measure.LAT).getAsDouble()), p -> p.datum().orElse(""))
        .containsExactly(
            tuple(35_703_263L, ""), tuple(35_700_000L, ""), tuple(35_700_000L, "mine"));
  }

  /** EGM96 has the geoid 17.16 m above the ellipsoid at 0 N, 0 E. */
  @Test
  void fillsInTheAltitudeThatIsMissing() {
    FixPart origin = fix("A").set(Measure.LAT, 0).set(Measure.LON, 0);
    script.live(at(0, origin).set(Measure.ALT_MSL, 100));
    script.live(at(1000, origin).set(Measure.ALT_HAE, 150));
    script.live(at(2000, origin).set(Measure.ALT_MSL, Double.NaN));
    assertThat(script.finish())
        .extracting(
            p -> p.get(Measure.ALT_HAE).getAsDouble(), p -> p.get(Measure.ALT_MSL).getAsDouble())
        .containsExactly(tuple(100 + 17.16, 100.0), tuple(150.0, 100.0), tuple(150.0, 150 - 17.16));
  }
}
