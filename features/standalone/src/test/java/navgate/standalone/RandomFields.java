package navgate.standalone;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import navgate.api.message.FieldInfo;

/** Makes up values that fit a message's description. */
record RandomFields(Random random) {
  Map<String, Object> of(List<FieldInfo> fields) {
    // A list and the field that counts it must agree, so small numbers tend to be this one.
    return group(fields, 1 + random.nextInt(2));
  }

  private Map<String, Object> group(List<FieldInfo> fields, int count) {
    Map<String, Object> values = new LinkedHashMap<>();
    boolean withOptional = random.nextBoolean();
    for (FieldInfo field : fields) {
      if (field.required() || (withOptional && !field.name().equals("other"))) {
        values.put(field.name(), value(field, count));
      }
    }
    return values;
  }

  private Object value(FieldInfo field, int count) {
    double min = field.min().orElse(0);
    double max = field.max().orElse(1000);
    int length = (int) (min == max ? min : Math.max(min, Math.min(max, count)));
    return switch (field.type()) {
      case BOOLEAN -> random.nextBoolean();
      case CHOICE -> field.choices().get(random.nextInt(field.choices().size()));
      case INTEGER ->
          random.nextBoolean() ? length : (long) (min + random.nextDouble() * (max - min));
      case NUMBER -> min + random.nextDouble() * (max - min);
      case TEXT -> text(field, length);
      case HEX ->
          HexFormat.of()
              .toHexDigits((byte) random.nextInt())
              .repeat(min == max ? length : 2 * length);
      case GROUP -> group(field.members(), count);
      case LIST ->
          Stream.generate(() -> value(field.members().get(0), count)).limit(length).toList();
    };
  }

  private String text(FieldInfo field, int length) {
    List<String> forms = List.of("12:34:56.000", "2026-01-31", "A".repeat(length));
    return field.min().isPresent() ? forms.get(2) : forms.get(random.nextInt(forms.size()));
  }
}
