package navgate.gpsd.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import navgate.json.Decimals;
import navgate.json.Json;

/** One of gpsd's JSON objects. Fields keep their order, and unknown values are left out. */
final class Line implements Json.Content {
  /** Errors quote requests, and libgps has room for 255 bytes of one. */
  private static final int MAX_ERROR_LENGTH = 200;

  private final Map<String, Object> fields = new LinkedHashMap<>();

  static Line of(String kind) {
    return new Line().put("class", kind);
  }

  static String error(String message) {
    return of("ERROR").put("message", printable(message, MAX_ERROR_LENGTH)).toString();
  }

  /** libgps rejects a whole object if one string overflows its buffer. */
  static String printable(String text, int maxLength) {
    String ascii = text.replaceAll("[^ -~]", "?");
    return ascii.substring(0, Math.min(ascii.length(), maxLength));
  }

  Line put(String key, Object value) {
    fields.put(key, value);
    return this;
  }

  Line put(String key, Optional<?> value) {
    value.ifPresent(known -> fields.put(key, known));
    return this;
  }

  Line put(String key, OptionalDouble value, int decimals) {
    value.ifPresent(
        known ->
            put(key, (Json.Content) json -> json.writeNumber(Decimals.format(known, decimals))));
    return this;
  }

  @Override
  public void writeTo(JsonGenerator json) throws IOException {
    Json.write(json, fields);
  }

  @Override
  public String toString() {
    return Json.text(this);
  }
}
