package navgate.mqtt.internal.kapua;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * The content of a Kura message.
 *
 * @param metrics each a Double, Float, Long, Integer, Boolean, String or byte array
 */
public record KuraPayload(
    OptionalLong timestamp,
    Optional<KuraPosition> position,
    Map<String, Object> metrics,
    Optional<byte[]> body) {
  public KuraPayload {
    metrics = Collections.unmodifiableMap(new LinkedHashMap<>(metrics));
  }
}
