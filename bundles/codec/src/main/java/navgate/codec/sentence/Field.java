package navgate.codec.sentence;

import java.util.List;
import navgate.api.message.FieldInfo;
import navgate.api.message.InvalidMessageException;
import navgate.codec.Values;
import org.jspecify.annotations.Nullable;

/** An entry of a sentence's table. Fields are immutable; {@link Fields} makes them. */
public abstract class Field {
  /** Empty for a field that has no value. */
  final String name;

  Field(String name) {
    this.name = name;
  }

  /** This field, left empty when it is given no value. */
  public final Field optional() {
    return new Omissible(this, null);
  }

  /** This field, with the value to encode when none is given. */
  public final Field orElse(Object value) {
    return new Omissible(this, value);
  }

  /**
   * A list of this many slots. Empty ones are left out of the value. A layout can have one list.
   */
  public final Repeat repeated(int slots) {
    return new Repeat(this, slots, slots, (cells, first) -> slots);
  }

  /**
   * A list of as many of these groups as the rest of the sentence holds, of which up to {@code
   * most} can be encoded. The last may lack its last cell; fewer cells than that belong to the
   * layout's tail.
   */
  public final Repeat repeatedToEnd(int most) {
    int stride = width();
    if (stride < 2) {
      throw new IllegalArgumentException(name + " needs several cells to repeat to the end");
    }
    int lacking = stride > 2 ? 1 : 0;
    return new Repeat(this, 0, most, (cells, first) -> (cells.count() - first + lacking) / stride);
  }

  /** The number of cells; for a list, of one element's. */
  int width() {
    return 1;
  }

  /** The field itself, without what says whether it can be omitted. */
  Field bare() {
    return this;
  }

  abstract FieldInfo info();

  /** The value of the {@code width} cells from {@code first}; null if empty or malformed. */
  abstract @Nullable Object read(Cells cells, int first, int width);

  /** The cells for a value, with commas between them. */
  abstract String spell(String path, Object value) throws InvalidMessageException;

  /** The cells when no value is given. */
  String spellAbsent(String path) throws InvalidMessageException {
    throw Values.missing(path, info());
  }

  /** The cells when they are empty. */
  String blank() {
    return ",".repeat(width() - 1);
  }

  /** Whether this field can take up so many cells. */
  boolean canSpan(int cells) {
    return cells == width();
  }

  final String write(String path, @Nullable Object value) throws InvalidMessageException {
    return value == null ? spellAbsent(path) : spell(path, value);
  }

  static InvalidMessageException refusal(String path, String expectation, Object value) {
    return new InvalidMessageException(
        path + " must be " + expectation + ", not " + Values.quote(value));
  }

  static List<FieldInfo> infos(List<Field> fields) {
    return fields.stream().filter(field -> !field.name.isEmpty()).map(Field::info).toList();
  }
}
