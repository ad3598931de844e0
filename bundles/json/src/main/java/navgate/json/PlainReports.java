package navgate.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import navgate.api.message.Message;
import navgate.api.report.Event;
import navgate.api.report.Hardware;
import navgate.api.report.ReceiverState;
import navgate.api.report.Report;

/** The JSON of the reports that hold text or plugins' values, and so go through the generator. */
final class PlainReports {
  private PlainReports() {}

  static byte[] bytes(Report report) {
    return Json.bytes((Json.Content) json -> write(json, report));
  }

  private static void write(JsonGenerator json, Report report) throws IOException {
    json.writeStartObject();
    json.writeStringField("type", report.type());
    if (report instanceof Hardware hardware) {
      Json.writeFields(json, hardware.facts());
    } else if (report instanceof Event event) {
      json.writeStringField("event", event.name());
      if (event.time().isPresent()) {
        json.writeStringField(
            event.time().get().hasDate() ? "time" : "timeOfDay", event.time().get().toString());
      }
      Json.writeFields(json, event.details());
    } else if (report instanceof ReceiverState state) {
      json.writeStringField("link", state.link().toString());
      json.writeStringField("port", state.port());
      Json.writeFields(json, state.details());
    } else if (report instanceof Message message) {
      MessageJson.writeFields(json, message);
    }
    json.writeEndObject();
  }
}
