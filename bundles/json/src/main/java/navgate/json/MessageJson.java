package navgate.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Map;
import navgate.api.message.Message;

/** The JSON form of wire messages. */
public final class MessageJson {
  private MessageJson() {}

  static void writeFields(JsonGenerator json, Message message) throws IOException {
    json.writeStringField("protocol", message.protocol());
    json.writeStringField("id", message.id());
    json.writeStringField("name", message.name());
    json.writeFieldName("fields");
    Json.write(json, message.fields());
    if (!message.derived().isEmpty()) {
      Json.writeFields(json, Map.of("derived", message.derived()));
    }
    if (!message.wire().isEmpty()) {
      Json.writeFields(json, Map.of("wire", message.wire()));
    }
  }
}
