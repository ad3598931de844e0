package navgate.cli.decode;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import navgate.api.report.Measure;
import navgate.api.report.Position;
import navgate.api.report.Report;
import navgate.json.Json;
import org.jspecify.annotations.Nullable;

/** The fixes as RFC 7946 features: a line for each unbroken run, or a point for a run of one. */
final class GeoJsonWriter implements ReportWriter {
  private static final List<Measure> AXES = List.of(Measure.LON, Measure.LAT, Measure.ALT_HAE);

  private record Run(Position first, Position last, long fixes) {}

  private final JsonGenerator json;
  private @Nullable Run run;

  GeoJsonWriter(OutputStream out) throws IOException {
    json = Json.generator(out);
    startObject("FeatureCollection");
    json.writeArrayFieldStart("features");
  }

  @Override
  public void write(Report report) throws IOException {
    if (!(report instanceof Position position)) {
      return;
    }
    if (run != null && continues(run.last(), position)) {
      if (run.fixes() == 1) {
        startFeature("LineString");
        json.writeStartArray();
        writeCoordinates(run.first());
      }
      writeCoordinates(position);
      run = new Run(run.first(), position, run.fixes() + 1);
    } else {
      endRun();
      run = position.hasFix() ? new Run(position, position, 1) : null;
    }
  }

  /** A line across the antimeridian would be drawn the long way round the Earth. */
  private static boolean continues(Position last, Position next) {
    return next.hasFix()
        && next.datum().equals(last.datum())
        && Math.abs(next.get(Measure.LON).orElseThrow() - last.get(Measure.LON).orElseThrow())
            <= 180;
  }

  private void endRun() throws IOException {
    if (run == null) {
      return;
    }
    if (run.fixes() == 1) {
      startFeature("Point");
      writeCoordinates(run.first());
    } else {
      json.writeEndArray();
    }
    json.writeEndObject();
    json.writeObjectFieldStart("properties");
    property("start", run.first().time());
    property("end", run.last().time());
    property("datum", run.first().datum());
    json.writeNumberField("fixes", run.fixes());
    json.writeEndObject();
    json.writeEndObject();
  }

  private void startFeature(String geometry) throws IOException {
    startObject("Feature");
    json.writeFieldName("geometry");
    startObject(geometry);
    json.writeFieldName("coordinates");
  }

  private void startObject(String type) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", type);
  }

  private void writeCoordinates(Position fix) throws IOException {
    json.writeStartArray();
    for (Measure axis : AXES) {
      Optional<String> number = Measured.text(fix, axis);
      if (number.isPresent()) {
        json.writeNumber(number.get());
      }
    }
    json.writeEndArray();
  }

  private void property(String name, Optional<?> value) throws IOException {
    if (value.isPresent()) {
      json.writeStringField(name, value.get().toString());
    }
  }

  @Override
  public void flush() throws IOException {
    json.flush();
  }

  @Override
  public void finish() throws IOException {
    endRun();
    json.writeEndArray();
    json.writeEndObject();
    json.writeRaw('\n');
    flush();
  }
}
