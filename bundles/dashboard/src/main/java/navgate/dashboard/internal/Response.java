package navgate.dashboard.internal;

import java.util.Map;
import navgate.api.bytes.ByteView;
import navgate.json.Json;

/** An HTTP answer. */
record Response(int status, String type, ByteView body) {
  static Response json(int status, Object value) {
    return new Response(status, "application/json", ByteView.of(Json.bytes(value)));
  }

  static Response error(int status, String reason) {
    return json(status, Map.of("error", reason));
  }
}
