package navgate.codec.binary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import navgate.api.message.FieldInfo;
import navgate.api.message.InvalidMessageException;
import navgate.codec.Values;
import org.jspecify.annotations.Nullable;

/** A list of one kind of element: a fixed number, a stated number, or as many as there are. */
final class Repeat extends ValueField {
  private final ValueField element;
  private final int times;

  /** Its elements need not be looked at to be passed over. */
  private final boolean opaque;

  private final @Nullable String countField;

  Repeat(ValueField element, int times, @Nullable String countField) {
    super(element.name);
    if (times == VARIABLE && countField == null && element.size() <= 0) {
      throw new IllegalArgumentException(name + " needs a fixed size to repeat to the end");
    }
    this.element = element;
    this.times = times;
    opaque = element.size() != VARIABLE && !element.hasConstant();
    this.countField = countField;
  }

  @Override
  int size() {
    return times == VARIABLE || element.size() == VARIABLE ? VARIABLE : times * element.size();
  }

  @Override
  boolean hasConstant() {
    return element.hasConstant();
  }

  @Override
  FieldInfo info() {
    FieldInfo info = FieldInfo.of(name, FieldInfo.Type.LIST).withMembers(List.of(element.info()));
    return times == VARIABLE ? info : info.withRange(times, times);
  }

  @Override
  Reader locate(List<String> path, Reader.Place place) {
    return element.locate(path, place.repeating(element.size()));
  }

  private long length(Input in) {
    if (countField != null) {
      return stated(in.counts(), countField);
    }
    return times == VARIABLE ? in.remaining() / element.size() : times;
  }

  private static long stated(Map<String, Long> counts, String field) {
    return Objects.requireNonNull(counts.get(field), () -> field + " is not an earlier count()");
  }

  @Override
  void skip(Input in) {
    if (opaque) {
      in.skip((int) Math.min(Math.max(0, length(in)) * element.size(), Integer.MAX_VALUE));
      return;
    }
    for (long left = length(in); left > 0 && !in.overran(); left--) {
      element.skip(in);
    }
  }

  @Override
  Object readValue(Input in, String path) {
    List<Object> values = new ArrayList<>();
    for (long left = length(in); left > 0 && !in.overran(); left--) {
      values.add(element.readValue(in, path + "[" + values.size() + "]"));
    }
    return Collections.unmodifiableList(values);
  }

  @Override
  void writeValue(Output out, String path, Object value) throws InvalidMessageException {
    if (!(value instanceof List<?> values) || (times != VARIABLE && values.size() != times)) {
      throw Values.refusal(path, info(), value);
    }
    if (countField != null && Math.max(0, stated(out.counts(), countField)) != values.size()) {
      throw new InvalidMessageException(
          countField + " must be " + values.size() + ", the length of " + path);
    }
    for (int i = 0; i < values.size(); i++) {
      element.writeValue(out, path + "[" + i + "]", values.get(i));
    }
  }
}
