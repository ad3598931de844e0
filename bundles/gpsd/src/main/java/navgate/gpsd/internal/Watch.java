package navgate.gpsd.internal;

import java.util.Map;
import java.util.Optional;

/**
 * What a client has asked to be sent.
 *
 * @param device a receiver's port or name, or empty for all receivers
 */
record Watch(boolean enabled, boolean json, boolean nmea, String device) {
  static final Watch OFF = new Watch(false, false, false, "");

  /** Passes over other keys, such as the {@code class} that Kura sends. */
  Watch changedBy(Map<String, Object> request) throws BadRequestException {
    if (!(request.getOrDefault("device", device) instanceof String wanted)) {
      throw new BadRequestException("device must be a string");
    }
    return new Watch(
        flag(request, "enable", true),
        flag(request, "json", json),
        flag(request, "nmea", nmea),
        wanted);
  }

  boolean covers(Device candidate) {
    return enabled && candidate.answersTo(device);
  }

  Line toLine() {
    return Line.of("WATCH")
        .put("enable", enabled)
        .put("json", json)
        .put("nmea", nmea)
        .put("raw", 0)
        .put("scaled", false)
        .put("timing", false)
        .put("split24", false)
        .put("pps", false)
        .put("device", Optional.of(device).filter(name -> !name.isEmpty()));
  }

  private static boolean flag(Map<String, Object> request, String key, boolean otherwise)
      throws BadRequestException {
    if (request.getOrDefault(key, otherwise) instanceof Boolean value) {
      return value;
    }
    throw new BadRequestException(key + " must be true or false");
  }
}
