package navgate.protocol.zodiac.internal.commands;

import java.util.Map;
import java.util.Optional;
import navgate.api.message.Message;

/** A decoded message's fields. A path such as {@code status.dgpsDisabled} reaches into a group. */
record FieldValues(Map<String, Object> fields) {
  static FieldValues of(Message message) {
    return new FieldValues(message.fields());
  }

  Optional<Object> find(String path) {
    Optional<Object> value = Optional.of(fields);
    for (String name : path.split("\\.", -1)) {
      value = value.map(group -> group instanceof Map<?, ?> members ? members.get(name) : null);
    }
    return value;
  }

  Object get(String path) {
    return find(path).orElseThrow();
  }

  boolean is(String path, Object expected) {
    return find(path).filter(expected::equals).isPresent();
  }

  boolean isSet(String path) {
    return is(path, true);
  }

  /** Negative if there is no such number. */
  int integer(String path) {
    return find(path).orElse("") instanceof Number number ? number.intValue() : -1;
  }

  /** What follows a zero byte is padding. */
  String text(String path) {
    return find(path).orElse("").toString().split("\0", 2)[0].strip();
  }
}
