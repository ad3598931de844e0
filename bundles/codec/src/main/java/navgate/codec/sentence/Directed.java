package navgate.codec.sentence;

import java.util.OptionalDouble;
import navgate.api.message.FieldInfo;
import navgate.api.message.InvalidMessageException;
import navgate.codec.Values;
import org.jspecify.annotations.Nullable;

/** A size in one cell and a letter for its direction in the next, shown as one signed number. */
abstract class Directed extends Field {
  final char positive;
  final char negative;

  private Directed(String name, char positive, char negative) {
    super(name);
    this.positive = positive;
    this.negative = negative;
  }

  /** The signed number, or NaN. */
  abstract double number(Cells cells, int first);

  abstract String spellSize(String path, double size) throws InvalidMessageException;

  @Override
  final int width() {
    return 2;
  }

  @Override
  final @Nullable Object read(Cells cells, int first, int width) {
    double number = number(cells, first);
    return Double.isNaN(number) ? null : number;
  }

  @Override
  final String spell(String path, Object value) throws InvalidMessageException {
    FieldInfo info = info();
    double number = Values.number(path, info, value);
    if (Math.abs(number) > info.max().orElse(Double.MAX_VALUE)) {
      throw Values.refusal(path, info, value);
    }
    return spellSize(path, Math.abs(number)) + "," + (number < 0 ? negative : positive);
  }

  /** A plain number. Its declared range is that of the size. */
  static final class Signed extends Directed {
    private final Numeric size;

    Signed(Numeric size, char positive, char negative) {
      super(size.name, positive, negative);
      this.size = size;
    }

    @Override
    FieldInfo info() {
      FieldInfo info = size.info();
      OptionalDouble max = info.max();
      return max.isEmpty() ? info : info.withRange(-max.getAsDouble(), max.getAsDouble());
    }

    @Override
    double number(Cells cells, int first) {
      return cells.signed(first, positive, negative);
    }

    @Override
    String spellSize(String path, double value) throws InvalidMessageException {
      return size.spell(path, value);
    }
  }

  /** A latitude or longitude, written as degrees and minutes. */
  static final class Angle extends Directed {
    private final int limit;
    private final Notation notation;

    Angle(String name, int limit, int decimals, char positive, char negative) {
      super(name, positive, negative);
      this.limit = limit;
      notation = new Notation(10, String.valueOf(limit).length() + 2, decimals, decimals);
    }

    @Override
    FieldInfo info() {
      return FieldInfo.of(name, FieldInfo.Type.NUMBER).withUnit("deg").withRange(-limit, limit);
    }

    @Override
    double number(Cells cells, int first) {
      return cells.degrees(first, positive, negative);
    }

    @Override
    String spellSize(String path, double degrees) {
      // Rounding comes first, so that 59.99999 minutes carry into the degrees.
      long perMinute = Math.round(Math.pow(10, notation.maxDecimals()));
      long steps = Math.round(degrees * 60 * perMinute);
      long packed = steps / (60 * perMinute) * 100 * perMinute + steps % (60 * perMinute);
      return notation.write((double) packed / perMinute);
    }
  }
}
