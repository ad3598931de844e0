package navgate.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import navgate.api.report.Antenna;
import navgate.api.report.Constellation;
import navgate.api.report.Dop;
import navgate.api.report.FixMode;
import navgate.api.report.Hardware;
import navgate.api.report.Measure;
import navgate.api.report.Measures;
import navgate.api.report.Position;
import navgate.api.report.Report;
import navgate.api.report.Satellite;
import navgate.api.report.Sky;
import navgate.api.report.UtcTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportJsonTest {
  private static String json(Report report) {
    return new String(ReportJson.bytes(report, Map.of()), UTF_8).replace('"', '\'');
  }

  private static Measures zurich() {
    return new Measures()
        .set(Measure.LAT, 47.3769)
        .set(Measure.LON, -8.00000005)
        .set(Measure.SATS_USED, 7);
  }

  @Test
  void leavesOutWhatIsUnknown() {
    UtcTime time = UtcTime.of(Instant.parse("2026-01-02T03:04:05.678Z"));
    assertThat(json(Position.builder("nmea", FixMode.TWO_D, zurich()).time(time, true).build()))
        .isEqualTo(
            "{'type':'position','mode':2,'time':'2026-01-02T03:04:05.678Z','timeCorrected':true,"
                + "'lat':47.3769,'lon':-8.00000005,'satsUsed':7,'protocol':'nmea'}");
  }

  @Test
  void noFixHasNoCoordinates() {
    Position.Builder position = Position.builder("sirf", FixMode.NO_FIX, zurich());
    assertThat(json(position.time(UtcTime.withoutDate(1500), false).build()))
        .isEqualTo(
            "{'type':'position','mode':1,'timeOfDay':'00:00:01.500','satsUsed':7,'protocol':'sirf'}");
  }

  @Test
  void writesHardwareAndSky() {
    assertThat(json(Hardware.of(Hardware.ANTENNA, Antenna.OPEN).with(Hardware.AGC, 63)))
        .isEqualTo("{'type':'hardware','antenna':'open','agc':63}");
    Satellite satellite = Satellite.of(7, Constellation.GPS, 48, 79, 0, true);
    assertThat(
            json(
                new Sky(
                    Optional.empty(), Map.of(Dop.HDOP, 1.2, Dop.VDOP, 0.0), List.of(satellite))))
        .isEqualTo(
            "{'type':'sky','hdop':1.2,'satellites':[{'prn':7,'system':'GPS','az':48.0,'el':79.0,'used':true}]}");
  }

  @ParameterizedTest
  @CsvSource({
    "0,3,0.0",
    "-0.0001,3,0.0",
    "0.05,3,0.05",
    "-179.9999999996,9,-180.0",
    "12,0,12",
    "1e-7,9,0.0000001"
  })
  void decimalsArePlain(double value, int decimals, String text) {
    assertThat(Decimals.format(value, decimals)).isEqualTo(text);
  }
}
