package navgate.protocol.sirf.internal;

import static navgate.protocol.sirf.internal.Frames.MID_2;
import static navgate.protocol.sirf.internal.Frames.MID_41;
import static navgate.protocol.sirf.internal.Frames.MID_98;
import static navgate.protocol.sirf.internal.Frames.decode;
import static navgate.protocol.sirf.internal.Frames.frame;
import static navgate.protocol.sirf.internal.Frames.hex;
import static navgate.protocol.sirf.internal.Frames.patched;
import static navgate.protocol.sirf.internal.Frames.position;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import navgate.api.report.Antenna;
import navgate.api.report.Constellation;
import navgate.api.report.Dop;
import navgate.api.report.FixMode;
import navgate.api.report.Hardware;
import navgate.api.report.Measure;
import navgate.api.report.Position;
import navgate.api.report.Quality;
import navgate.api.report.Report;
import navgate.api.report.Satellite;
import navgate.api.report.Sky;
import navgate.stream.StreamDecoder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SirfDecoderTest {
  /** MID 2's example, moved to the time of MID 41's. */
  private static final byte[] MID_2_WITH_41 = patched(MID_2, 22, "00E8 02F590BD");

  /** Table 3-8's first channel, then an idle one and one for PRN 133, at the time of MID 2. */
  private static final byte[] MID_4 =
      frame(
          hex(
              "04 036B 039780E3 0C 0EAB46003F 1A1E1D1D191D1A1A1D1F"
                  + "00".repeat(15)
                  + "855942 0000"
                  + "00".repeat(10)));

  @Test
  void convertsMid2FromEarthCentredAxes() {
    Position fix = position(MID_2);
    assertThat(fix.time().orElseThrow()).hasToString("1996-10-19T23:23:14.790Z");
    assertThat(fix.mode()).isEqualTo(FixMode.THREE_D);
    assertThat(fix.get(Measure.LAT)).hasValueCloseTo(37.37170847, within(1e-8));
    assertThat(fix.get(Measure.LON)).hasValueCloseTo(-121.99704216, within(1e-8));
    assertThat(fix.get(Measure.ALT_HAE)).hasValueCloseTo(-23.410, within(1e-3));
    assertThat(fix.get(Measure.HDOP)).hasValue(2);
    assertThat(fix.get(Measure.SATS_USED)).hasValue(6);
  }

  @Test
  void readsMid41() {
    Position fix = position(MID_41);
    assertThat(fix.time().orElseThrow()).hasToString("2004-02-06T17:54:25.050Z");
    assertThat(fix.get(Measure.LAT)).hasValue(37.3752799);
    assertThat(fix.get(Measure.LON)).hasValue(-121.9147633);
    assertThat(fix.get(Measure.ALT_HAE)).hasValue(-13.36);
    assertThat(fix.get(Measure.ALT_MSL)).hasValue(12.22);
    assertThat(fix.get(Measure.EPH)).hasValue(1.87);
    assertThat(fix.get(Measure.EPV)).hasValue(3.12);
    assertThat(fix.get(Measure.HDOP)).hasValue(1);
    assertThat(fix.get(Measure.SATS_USED)).hasValue(8);
  }

  @Test
  void readsMid98Alone() {
    Position fix = position(MID_98);
    assertThat(fix.time().orElseThrow()).hasToString("1999-09-30T07:18:45.250Z");
    assertThat(fix.get(Measure.LAT)).hasValue(Math.toDegrees(0.82688847));
    assertThat(fix.get(Measure.LON)).hasValue(Math.toDegrees(0.14927934));
    assertThat(fix.get(Measure.ALT_HAE)).hasValue(508.568);
    assertThat(fix.get(Measure.SPEED)).hasValue(0.25);
    assertThat(fix.get(Measure.CLIMB)).hasValue(0.102);
    assertThat(fix.get(Measure.TRACK)).hasValue(Math.toDegrees(1.33930937));
    assertThat(fix.get(Measure.HDOP)).hasValue(1.2);
  }

  @Test
  void takesUncorrectedMid98AsGpsTime() {
    assertThat(position(patched(MID_98, 25, "24")).time().orElseThrow())
        .hasToString("1999-09-30T07:18:32.250Z");
  }

  @Test
  void ignoresAStaleLeapCountInMid41() {
    assertThat(position(patched(MID_41, 17, "7562")).time()).isEqualTo(position(MID_41).time());
  }

  @Test
  void prefersMid41OnlyWithAFixInWgs84() {
    OptionalDouble coarse = position(MID_2).get(Measure.LAT);
    byte[] tokyo = patched(MID_41, 39, "B2");
    assertThat(position(MID_41, MID_2_WITH_41).get(Measure.LAT)).hasValue(37.3752799);
    assertThat(position(patched(MID_41, 3, "0000"), MID_2_WITH_41).get(Measure.LAT))
        .isEqualTo(coarse);
    assertThat(position(tokyo, MID_2_WITH_41).get(Measure.LAT)).isEqualTo(coarse);
    assertThat(position(tokyo, MID_2_WITH_41).datum()).isEmpty();
    assertThat(position(tokyo).datum()).isEmpty();
    assertThat(position(tokyo).get(Measure.LAT))
        .isNotEqualTo(position(patched(MID_41, 39, "15")).get(Measure.LAT));
    assertThat(position(patched(MID_41, 39, "05")).datum()).hasValue("sirf:5");
  }

  @ParameterizedTest
  @CsvSource({
    "000A00, NO_FIX,",
    "030A00, TWO_D, GPS",
    "860A00, THREE_D, DGPS",
    "070A00, TWO_D, DEAD_RECKONING",
    "070A04, NO_FIX,"
  })
  void readsTheModeBytes(String modes, FixMode mode, Quality quality) {
    Position fix = position(patched(MID_2, 19, modes));
    assertThat(fix.mode()).isEqualTo(mode);
    assertThat(fix.quality()).isEqualTo(Optional.ofNullable(quality));
  }

  @Test
  void marksTheSkyWithTheSolutionOfItsEpochInEitherOrder() {
    for (List<Sky> skies :
        List.of(decode(Sky.class, MID_4, MID_2), decode(Sky.class, MID_2, MID_4))) {
      assertThat(skies).hasSize(1);
      assertThat(skies.get(0).dops()).containsExactly(entry(Dop.HDOP, 2.0));
      assertThat(skies.get(0).satellites())
          .containsExactly(
              Satellite.of(14, Constellation.GPS, 256.5, 35, 28, true),
              Satellite.of(133, Constellation.SBAS, 133.5, 33, Double.NaN, false));
    }
  }

  @Test
  void takesEveryDopFromMid98() {
    assertThat(decode(Sky.class, MID_4, MID_98, MID_2).get(0).dops())
        .isEqualTo(
            Map.of(Dop.GDOP, 2.2, Dop.HDOP, 1.2, Dop.PDOP, 1.8, Dop.TDOP, 1.0, Dop.VDOP, 1.4));
  }

  @Test
  void takesMid2DopAsPdopOnSirfStarOne() {
    List<Report> reports = new ArrayList<>();
    StreamDecoder decoder =
        new StreamDecoder(Frames.SIRF, Frames.DATES, Optional.of(Dialects.AXIOM), reports::add);
    byte[] stream = Frames.join(MID_4, MID_2);
    decoder.accept(stream, 0, stream.length);
    decoder.finish();
    assertThat(((Sky) reports.get(0)).dops()).containsExactly(entry(Dop.PDOP, 2.0));
    assertThat(((Position) reports.get(1)).get(Measure.HDOP)).isEmpty();
  }

  @Test
  void reportsTheAntennaAndThenTheGain() {
    assertThat(decode(Hardware.class, frame(hex("64013F"))).get(0).facts())
        .containsExactly(entry("antenna", Antenna.OPEN), entry("agc", 63));
    assertThat(decode(Hardware.class, frame(hex("640940")))).isEmpty();
  }
}
