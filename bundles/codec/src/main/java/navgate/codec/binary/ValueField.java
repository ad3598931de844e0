package navgate.codec.binary;

import java.util.List;
import java.util.Map;
import navgate.api.message.FieldInfo;
import navgate.api.message.InvalidMessageException;
import navgate.codec.Values;
import org.jspecify.annotations.Nullable;

/** A field with one name and one value, which can therefore be repeated. */
public abstract class ValueField extends Field {
  final String name;

  ValueField(String name) {
    this.name = name;
  }

  /** A list of this many of these. */
  public final ValueField repeated(int times) {
    return new Repeat(this, times, null);
  }

  /**
   * A list whose length an earlier field states. That field must be marked {@link Scalar#count}.
   */
  public final ValueField repeatedBy(String countField) {
    return new Repeat(this, VARIABLE, countField);
  }

  /** A list of as many of these as the rest of the payload holds. */
  public final ValueField repeatedToEnd() {
    return new Repeat(this, VARIABLE, null);
  }

  abstract FieldInfo info();

  abstract Object readValue(Input in, String path);

  abstract void writeValue(Output out, String path, Object value) throws InvalidMessageException;

  /** The value to encode when none is given. */
  @Nullable Object fallback() {
    return null;
  }

  /** The place of a named member, given this field's own place. */
  Reader locate(List<String> path, Reader.Place place) {
    throw new IllegalArgumentException(name + " cannot be read in place as " + path);
  }

  @Override
  final List<FieldInfo> infos() {
    return List.of(fallback() == null ? info() : info().optional());
  }

  @Override
  final void read(Input in, String prefix, Map<String, Object> group) {
    group.put(name, readValue(in, prefix + name));
  }

  @Override
  final void write(Output out, String prefix, Map<?, ?> group) throws InvalidMessageException {
    writeValue(out, prefix + name, valueIn(prefix, group));
  }

  final Object valueIn(String prefix, Map<?, ?> group) throws InvalidMessageException {
    Object value = group.get(name);
    if (value == null) {
      value = fallback();
    }
    if (value == null) {
      throw Values.missing(prefix + name, info());
    }
    return value;
  }
}
