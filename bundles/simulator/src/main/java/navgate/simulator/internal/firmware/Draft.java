package navgate.simulator.internal.firmware;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import navgate.api.message.Message;
import navgate.simulator.internal.world.Orbits;

/** A message's fields, or a group's, being filled in. */
final class Draft {
  private final Map<String, Object> fields = new LinkedHashMap<>();

  Draft set(String name, Object value) {
    fields.put(name, value);
    return this;
  }

  Message toMessage(String protocol, String id) {
    return new Message(protocol, id, "", fields, Map.of(), Map.of());
  }

  /** An element for each of a receiver's channels, in use or not. */
  static <T> List<T> padded(Stream<T> inUse, T idle) {
    return Stream.concat(inUse, Stream.generate(() -> idle)).limit(Orbits.CHANNELS).toList();
  }
}
