package navgate.mqtt.internal.kapua;

import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import navgate.json.InvalidJsonException;
import navgate.json.Json;

/** Turns the JSON of the gateway's own topics into Kura payloads. */
final class ReportPayloads {
  private static final int VALID_FIX = 4;

  /** JSON may spell these as whole numbers, and a metric should keep one type. */
  private static final Set<String> FRACTIONAL =
      Set.of(
          "lat", "lon", "altHAE", "altMSL", "speed", "track", "climb", "eph", "epv", "gdop", "pdop",
          "hdop", "vdop", "tdop");

  private ReportPayloads() {}

  /** One payload, or one for each element of an array. Those are old, so never dated now. */
  static List<KuraPayload> of(byte[] json, long now) {
    Object value;
    try {
      value = Json.parse(json);
    } catch (InvalidJsonException e) {
      return List.of(
          new KuraPayload(OptionalLong.of(now), Optional.empty(), Map.of(), Optional.of(json)));
    }
    return value instanceof List<?> elements
        ? elements.stream().map(element -> payload(element, OptionalLong.empty())).toList()
        : List.of(payload(value, OptionalLong.of(now)));
  }

  private static KuraPayload payload(Object report, OptionalLong defaultTime) {
    Map<String, Object> metrics = new LinkedHashMap<>();
    boolean complete = report instanceof Map<?, ?> fields && flatten("", fields, metrics);
    OptionalLong time = time(metrics);
    Optional<KuraPosition> position = takePosition(metrics, time);
    return new KuraPayload(
        time.isPresent() ? time : defaultTime,
        position,
        metrics,
        complete ? Optional.empty() : Optional.of(Json.bytes(report)));
  }

  /** Says whether every field became a metric. A list cannot. */
  private static boolean flatten(String prefix, Map<?, ?> fields, Map<String, Object> metrics) {
    boolean complete = true;
    for (Map.Entry<?, ?> field : fields.entrySet()) {
      String name = prefix + field.getKey();
      Object value = field.getValue();
      if (value instanceof Map<?, ?> nested) {
        complete &= flatten(name + ".", nested, metrics);
      } else if (value instanceof List) {
        complete = false;
      } else if (value instanceof Long whole && FRACTIONAL.contains(name)) {
        metrics.put(name, whole.doubleValue());
      } else {
        metrics.put(name, value);
      }
    }
    return complete;
  }

  private static OptionalLong time(Map<String, Object> metrics) {
    try {
      return metrics.get("time") instanceof String text
          ? OptionalLong.of(Instant.parse(text).toEpochMilli())
          : OptionalLong.empty();
    } catch (DateTimeParseException | ArithmeticException e) {
      return OptionalLong.empty();
    }
  }

  /** Moves a fix out of the metrics. One in a local datum stays, or it would pass for WGS-84. */
  private static Optional<KuraPosition> takePosition(
      Map<String, Object> metrics, OptionalLong time) {
    if (!"position".equals(metrics.get("type"))
        || metrics.containsKey("datum")
        || !metrics.containsKey("lat")
        || !metrics.containsKey("lon")) {
      return Optional.empty();
    }
    return Optional.of(
        new KuraPosition(
            take(metrics, "lat").orElseThrow(),
            take(metrics, "lon").orElseThrow(),
            take(metrics, "altMSL"),
            take(metrics, "hdop"),
            take(metrics, "track"),
            take(metrics, "speed"),
            time,
            take(metrics, "satsUsed").stream().mapToInt(count -> (int) count).findFirst(),
            OptionalInt.of(VALID_FIX)));
  }

  private static OptionalDouble take(Map<String, Object> metrics, String name) {
    return metrics.remove(name) instanceof Number number
        ? OptionalDouble.of(number.doubleValue())
        : OptionalDouble.empty();
  }
}
