package navgate.simulator.internal.firmware;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import navgate.api.message.Message;

/**
 * A frame from the host. Fields are named by paths such as {@code reset.clearMemory}.
 *
 * @param valid whether the catalogue has it as an input, and its values are in range
 */
record Request(Message message, boolean valid) {
  String id() {
    return message.id();
  }

  Map<String, Object> fields() {
    return message.fields();
  }

  boolean has(String path) {
    return value(path).isPresent();
  }

  boolean isSet(String path) {
    return value(path).equals(Optional.of(true));
  }

  String text(String path) {
    return value(path).map(String::valueOf).orElse("");
  }

  /** Zero if the field is empty, or holds a name such as {@code off}. */
  double number(String path) {
    return value(path).orElse(0) instanceof Number number ? number.doubleValue() : 0;
  }

  int integer(String path) {
    return (int) number(path);
  }

  List<?> list(String path) {
    return value(path).orElse(0) instanceof List<?> list ? list : List.of();
  }

  /** The elements of a repeated group. */
  List<Request> groups(String path) {
    return list(path).stream()
        .map(group -> new Draft().setAll((Map<?, ?>) group).toMessage(message.protocol(), id()))
        .map(group -> new Request(group, valid))
        .toList();
  }

  private Optional<Object> value(String path) {
    Object value = fields();
    for (String name : path.split("\\.", -1)) {
      value = value instanceof Map<?, ?> group ? group.get(name) : null;
    }
    return Optional.ofNullable(value);
  }
}
