package navgate.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import navgate.api.message.Message;
import navgate.api.report.Dop;
import navgate.api.report.Event;
import navgate.api.report.Hardware;
import navgate.api.report.History;
import navgate.api.report.Measure;
import navgate.api.report.Position;
import navgate.api.report.ReceiverState;
import navgate.api.report.Report;
import navgate.api.report.Satellite;
import navgate.api.report.Sky;
import navgate.api.report.UtcTime;

/** Writes reports as the contract spells them. One thread uses an instance. */
public final class ReportJson {
  private static final Measure[] MEASURES = Measure.values();

  private final JsonGenerator json;
  private final char[] digits = new char[Decimals.MAX_LENGTH];

  public ReportJson(JsonGenerator json) {
    this.json = json;
  }

  /** One report, with some further fields at its end. */
  public static byte[] bytes(Report report, Map<String, ?> more) {
    return Json.bytes((Json.Content) json -> new ReportJson(json).write(report, more));
  }

  public void write(Report report, Map<String, ?> more) throws IOException {
    if (report instanceof History history) {
      json.writeStartArray();
      for (Position position : history.positions()) {
        write(position, more);
      }
      json.writeEndArray();
      return;
    }
    json.writeStartObject();
    json.writeStringField("type", report.type());
    if (report instanceof Position position) {
      writePosition(position);
    } else if (report instanceof Sky sky) {
      writeSky(sky);
    } else if (report instanceof Hardware hardware) {
      Json.writeFields(json, hardware.facts());
    } else if (report instanceof Event event) {
      json.writeStringField("event", event.name());
      writeTime(event.time());
      Json.writeFields(json, event.details());
    } else if (report instanceof ReceiverState state) {
      json.writeStringField("link", state.link().toString());
      json.writeStringField("port", state.port());
      Json.writeFields(json, state.details());
    } else if (report instanceof Message message) {
      MessageJson.writeFields(json, message);
    }
    Json.writeFields(json, more);
    json.writeEndObject();
  }

  private void writePosition(Position position) throws IOException {
    json.writeNumberField("mode", position.mode().number());
    writeTime(position.time());
    if (position.timeCorrected()) {
      json.writeBooleanField("timeCorrected", true);
    }
    for (Measure measure : MEASURES) {
      writeNumber(measure.key(), position.get(measure), measure.decimals());
    }
    if (position.quality().isPresent()) {
      json.writeStringField("quality", position.quality().get().key());
    }
    if (position.datum().isPresent()) {
      json.writeStringField("datum", position.datum().get());
    }
    json.writeStringField("protocol", position.protocol());
  }

  private void writeSky(Sky sky) throws IOException {
    writeTime(sky.time());
    for (Map.Entry<Dop, Double> dop : sky.dops().entrySet()) {
      writeNumber(
          dop.getKey().name().toLowerCase(Locale.ROOT), OptionalDouble.of(dop.getValue()), 2);
    }
    json.writeArrayFieldStart("satellites");
    for (Satellite satellite : sky.satellites()) {
      json.writeStartObject();
      json.writeNumberField("prn", satellite.prn());
      if (satellite.system().isPresent()) {
        json.writeStringField("system", satellite.system().get().key());
      }
      writeNumber("az", satellite.azimuth(), 1);
      writeNumber("el", satellite.elevation(), 1);
      writeNumber("cn0", satellite.cn0(), 1);
      json.writeBooleanField("used", satellite.used());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeTime(Optional<UtcTime> time) throws IOException {
    if (time.isPresent()) {
      json.writeStringField(time.get().hasDate() ? "time" : "timeOfDay", time.get().toString());
    }
  }

  private void writeNumber(String name, OptionalDouble value, int decimals) throws IOException {
    if (value.isPresent()) {
      int start = Decimals.format(value.getAsDouble(), decimals, digits);
      json.writeFieldName(name);
      json.writeNumber(digits, start, digits.length - start);
    }
  }
}
