package navgate.codec.sentence;

import navgate.api.message.FieldInfo;
import navgate.api.message.InvalidMessageException;
import org.jspecify.annotations.Nullable;

/** A field that need not be given: it is then encoded with a default, or else empty. */
final class Omissible extends Field {
  private final Field field;
  private final @Nullable Object fallback;

  Omissible(Field field, @Nullable Object fallback) {
    super(field.name);
    this.field = field;
    this.fallback = fallback;
  }

  /** Leaves alone a field that already has its own way of being absent. */
  static Field ensure(Field field) {
    return field.name.isEmpty() || field instanceof Omissible ? field : field.optional();
  }

  @Override
  int width() {
    return field.width();
  }

  @Override
  Field bare() {
    return field.bare();
  }

  @Override
  FieldInfo info() {
    return field.info().optional();
  }

  @Override
  @Nullable Object read(Cells cells, int first, int width) {
    return field.read(cells, first, width);
  }

  @Override
  String spell(String path, Object value) throws InvalidMessageException {
    return field.spell(path, value);
  }

  @Override
  String spellAbsent(String path) throws InvalidMessageException {
    return fallback == null ? field.blank() : field.spell(path, fallback);
  }

  @Override
  boolean canSpan(int cells) {
    return field.canSpan(cells);
  }
}
