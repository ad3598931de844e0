package navgate.json;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import navgate.api.message.FieldInfo;
import navgate.api.message.Message;
import navgate.api.message.MessageInfo;

/** The JSON form of wire messages, and of their descriptions. */
public final class MessageJson {
  private MessageJson() {}

  static void writeFields(JsonGenerator json, Message message) throws IOException {
    json.writeStringField("protocol", message.protocol());
    json.writeStringField("id", message.id());
    json.writeStringField("name", message.name());
    Json.writeFields(json, Map.of("fields", message.fields()));
    if (!message.derived().isEmpty()) {
      Json.writeFields(json, Map.of("derived", message.derived()));
    }
    if (!message.wire().isEmpty()) {
      Json.writeFields(json, Map.of("wire", message.wire()));
    }
  }

  /** Reads a {@code message} record. Either {@code id} or {@code name} is enough. */
  public static Message read(Map<String, Object> record) throws InvalidJsonException {
    String id = record.getOrDefault("id", "").toString();
    String name = record.getOrDefault("name", "").toString();
    if (id.isEmpty() && name.isEmpty()) {
      throw new InvalidJsonException(
          "a message needs an id or a name; navgate messages lists them");
    }
    String protocol = record.getOrDefault("protocol", "").toString();
    return new Message(
        protocol, id, name, object(record, "fields"), Map.of(), object(record, "wire"));
  }

  private static Map<String, Object> object(Map<String, Object> record, String key)
      throws InvalidJsonException {
    return Json.object(record.getOrDefault(key, Map.of()))
        .orElseThrow(() -> new InvalidJsonException(key + " must be an object"));
  }

  /** A catalogue entry, as plain values. */
  public static Map<String, Object> describe(MessageInfo message) {
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("protocol", message.protocol());
    entry.put("id", message.id());
    entry.put("name", message.name());
    entry.put("direction", message.direction().toString());
    entry.put("dialects", message.dialects());
    entry.put("summary", message.summary());
    entry.put("fields", message.fields().stream().map(FieldInfo::toPlain).toList());
    return entry;
  }
}
