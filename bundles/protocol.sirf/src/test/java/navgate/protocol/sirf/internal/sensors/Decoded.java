package navgate.protocol.sirf.internal.sensors;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import navgate.api.message.InvalidMessageException;
import navgate.api.message.Message;
import navgate.protocol.sirf.internal.Dialects;
import navgate.protocol.sirf.internal.Examples;

/** A decoded payload, with each value under its path, such as {@code samples.0.valid.timeTag}. */
public record Decoded(String name, Map<String, String> values) {
  /** Decodes a payload that must have the manual's stated length and encode back exactly. */
  public static Decoded of(int statedLength, String payload) throws InvalidMessageException {
    assertThat(payload.replace(" ", "")).hasSize(2 * statedLength);
    Message message = Examples.decode(Dialects.SIRF_GSW, payload);
    assertThat(message.wire()).doesNotContainKey("outOfRange");
    Map<String, String> values = new LinkedHashMap<>();
    message.fields().forEach((name, value) -> flatten(name, value, values));
    return new Decoded(message.name(), values);
  }

  private static void flatten(String path, Object value, Map<String, String> values) {
    if (value instanceof Map<?, ?> group) {
      group.forEach((name, member) -> flatten(path + "." + name, member, values));
    } else if (value instanceof List<?> list && list.stream().anyMatch(Map.class::isInstance)) {
      for (int i = 0; i < list.size(); i++) {
        flatten(path + "." + i, list.get(i), values);
      }
    } else {
      values.put(path, value.toString().replace(" ", ""));
    }
  }

  public Decoded is(String expectedName) {
    assertThat(name).isEqualTo(expectedName);
    return this;
  }

  /** Asserts {@code path=value} pairs, which white space separates. */
  public Decoded has(String pairs) {
    assertThat(values.entrySet().stream().map(Object::toString))
        .contains(pairs.strip().split("\\s+"));
    return this;
  }

  /** Asserts that exactly these flags are set. */
  public Decoded flags(String paths) {
    assertThat(
            values.entrySet().stream()
                .filter(e -> e.getValue().equals("true"))
                .map(Map.Entry::getKey))
        .containsExactly(paths.strip().split("\\s+"));
    return this;
  }
}
