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

  Draft setAll(Map<?, ?> values) {
    values.forEach((name, value) -> fields.put(name.toString(), value));
    return this;
  }

  /** Takes over those of a request's fields that have these names. */
  Draft copy(Request request, String... names) {
    Map<String, Object> chosen = new LinkedHashMap<>(request.fields());
    chosen.keySet().retainAll(List.of(names));
    return setAll(chosen);
  }

  Message toMessage(String protocol, String id) {
    return toMessage(protocol, id, Map.of());
  }

  Message toMessage(String protocol, String id, Map<String, Object> header) {
    return new Message(protocol, id, "", fields, Map.of(), header);
  }

  /** An element for each of a receiver's channels, in use or not. */
  static <T> List<T> padded(Stream<T> inUse, T idle) {
    return Stream.concat(inUse, Stream.generate(() -> idle)).limit(Orbits.CHANNELS).toList();
  }
}
