package navgate.cli.operator;

import java.util.LinkedHashMap;
import java.util.Map;
import navgate.json.Json;

/** What became of an operation on one gateway. */
record GatewayReply(String status, Map<String, Object> result, String error) {
  static GatewayReply of(Map<String, Object> reply) {
    return new GatewayReply(
        String.valueOf(reply.get("status")),
        Json.object(reply.get("result")).orElse(Map.of()),
        String.valueOf(reply.getOrDefault("error", "no reason was given")));
  }

  /** For when the gateway gave no verdict. */
  static GatewayReply failed(String reason) {
    return new GatewayReply("failed", Map.of(), reason);
  }

  boolean isConfirmed() {
    return status.equals("confirmed");
  }

  /** Whether the gateway stopped before it had finished. */
  boolean wasInterrupted() {
    return status.equals("timeout") || error.endsWith("the gateway is stopping");
  }

  Map<String, Object> toPlain() {
    Map<String, Object> plain = new LinkedHashMap<>();
    plain.put("status", status);
    plain.putAll(isConfirmed() ? result : Map.of("error", error));
    return plain;
  }
}
