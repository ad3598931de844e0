package navgate.api.report;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Something that happened.
 *
 * @param name what happened, such as {@code antennaFault}
 * @param time the receiver's time, where it has one
 * @param details text, numbers, booleans, and lists and maps of those
 */
public record Event(String name, Optional<UtcTime> time, Map<String, Object> details)
    implements Report {

  public Event {
    details = Collections.unmodifiableMap(new TreeMap<>(details));
  }

  public static Event of(String name, Map<String, Object> details) {
    return new Event(name, Optional.empty(), details);
  }

  @Override
  public String type() {
    return "event";
  }
}
