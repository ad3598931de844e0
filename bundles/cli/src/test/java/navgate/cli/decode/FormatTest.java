package navgate.cli.decode;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import navgate.api.report.FixMode;
import navgate.api.report.Measure;
import navgate.api.report.Measures;
import navgate.api.report.Position;
import navgate.api.report.UtcTime;
import org.junit.jupiter.api.Test;

class FormatTest {
  private static final Position LOST =
      Position.builder("nmea", FixMode.NO_FIX, new Measures()).build();

  @Test
  void gpxBreaksWhereTheFixIsLostAndKeepsToTheSchema() throws IOException {
    Position leap = at(180).time(UtcTime.of(17_166, 86_400_000), false).build();
    assertThat(write(Format.GPX, LOST, leap, LOST, LOST, at(8).datum("<a&\0").build()))
        .endsWith(
            """
            <trk>
            <trkseg>
            <trkpt lat="47.5" lon="-180.0"><time>2016-12-31T23:59:59Z</time><fix>2d</fix></trkpt>
            </trkseg>
            <trkseg>
            <trkpt lat="47.5" lon="8.0"><desc>datum &lt;a&amp;?</desc><fix>2d</fix></trkpt>
            </trkseg>
            </trk>
            </gpx>
            """);
  }

  @Test
  void geoJsonBreaksWhereTheFixIsLostAndAtTheAntimeridian() throws IOException {
    assertThat(
            write(
                Format.GEOJSON,
                at(178).build(),
                at(179).build(),
                at(-179).build(),
                LOST,
                at(-178).build()))
        .isEqualToIgnoringWhitespace(
            """
            {"type":"FeatureCollection","features":[
            {"type":"Feature","geometry":{"type":"LineString","coordinates":[[178.0,47.5],[179.0,47.5]]},"properties":{"fixes":2}},
            {"type":"Feature","geometry":{"type":"Point","coordinates":[-179.0,47.5]},"properties":{"fixes":1}},
            {"type":"Feature","geometry":{"type":"Point","coordinates":[-178.0,47.5]},"properties":{"fixes":1}}]}
            """);
  }

  @Test
  void csvKeepsTextAsText() throws IOException {
    assertThat(write(Format.CSV, LOST, at(-8).datum("=A1,\"x\"").build()).lines())
        .containsExactly(
            "time,mode,lat,lon,altHAE,altMSL,speed,track,climb,eph,epv,hdop,satsUsed,quality,datum,protocol,timeCorrected",
            ",1,,,,,,,,,,,,,,nmea,false",
            ",2,47.5,-8.0,,,,,,,,,,,\"'=A1,\"\"x\"\"\",nmea,false");
  }

  private static Position.Builder at(double lon) {
    return Position.builder(
        "nmea", FixMode.TWO_D, new Measures().set(Measure.LAT, 47.5).set(Measure.LON, lon));
  }

  private static String write(Format format, Position... positions) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ReportWriter writer = format.start(out);
    for (Position position : positions) {
      writer.write(position);
    }
    writer.finish();
    return out.toString(UTF_8);
  }
}
