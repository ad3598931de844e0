package navgate.codec.sentence;

import java.util.LinkedHashMap;
import java.util.Map;
import navgate.api.message.FieldInfo;
import navgate.api.message.InvalidMessageException;
import navgate.codec.Values;
import org.jspecify.annotations.Nullable;

/** A number in one cell, with its notation, unit, range or named values. */
public final class Numeric extends Field {
  /** Where the manual states no range: what still reads back exactly. */
  private static final double LARGEST = 1e15;

  private final FieldInfo info;
  private final Notation notation;
  private final double steps;
  private final Map<Long, Object> choices;

  Numeric(FieldInfo info, Notation notation) {
    this(info, notation, 1, Map.of());
  }

  private Numeric(FieldInfo info, Notation notation, double steps, Map<Long, Object> choices) {
    super(info.name());
    this.info = info;
    this.notation = notation;
    this.steps = steps;
    this.choices = choices;
  }

  public Numeric unit(String unit) {
    return new Numeric(info.withUnit(unit), notation, steps, choices);
  }

  /** The manual's range, in units. Named values outside it stay allowed. */
  public Numeric range(double min, double max) {
    return new Numeric(info.withRange(min, max), notation, steps, choices);
  }

  /** Encodes with leading zeros, up to this many digits before any point. */
  public Numeric digits(int count) {
    return new Numeric(info, notation.withDigits(count), steps, choices);
  }

  /** Encodes with exactly this many decimals. */
  public Numeric decimals(int count) {
    return decimals(count, count);
  }

  /** Encodes with as many decimals as the value needs, within these bounds. */
  public Numeric decimals(int least, int most) {
    return new Numeric(info, notation.withDecimals(least, most), steps, choices);
  }

  /** Is written as a whole number of steps, of which this many make one unit. */
  public Numeric per(double stepsPerUnit) {
    return new Numeric(info, notation.withDecimals(0, 0), stepsPerUnit, choices);
  }

  /** Names one code. Unless there is also a {@link #range}, only named codes can be encoded. */
  public Numeric named(long code, String valueName) {
    return with(code, valueName);
  }

  /** Names the codes from zero up. */
  public Numeric names(String... valueNames) {
    Numeric listed = this;
    for (int code = 0; code < valueNames.length; code++) {
      listed = listed.with(code, valueNames[code]);
    }
    return listed;
  }

  /** Only these numbers are allowed. */
  public Numeric oneOf(long... numbers) {
    Numeric listed = this;
    for (long number : numbers) {
      listed = listed.with(number, number);
    }
    return listed;
  }

  /** Zero is false and one is true. */
  public Numeric bool() {
    return with(0, false).with(1, true);
  }

  /** A second cell gives the sign by a letter, as E and W do for magnetic variation. */
  public Field signedBy(char positive, char negative) {
    return new Directed.Signed(this, positive, negative);
  }

  private Numeric with(long code, Object value) {
    Map<Long, Object> more = new LinkedHashMap<>(choices);
    more.put(code, value);
    return new Numeric(info, notation, steps, more);
  }

  boolean isHexadecimal() {
    return notation.radix() == 16;
  }

  @Override
  FieldInfo info() {
    if (choices.isEmpty()) {
      return info;
    }
    if (choices.containsValue(true)) {
      return FieldInfo.of(name, FieldInfo.Type.BOOLEAN);
    }
    FieldInfo choice =
        FieldInfo.of(name, FieldInfo.Type.CHOICE)
            .withUnit(info.unit())
            .withChoices(choices.values());
    return info.min().isEmpty()
        ? choice
        : choice.withRange(info.min().getAsDouble(), info.max().getAsDouble());
  }

  @Override
  @Nullable Object read(Cells cells, int first, int width) {
    if (isHexadecimal()) {
      long code = cells.hex(first);
      return code == Cells.NONE ? null : choices.getOrDefault(code, code);
    }
    double number = cells.number(first);
    if (Double.isNaN(number)) {
      return null;
    }
    if (isWhole() && number == Math.rint(number)) {
      return choices.getOrDefault((long) number, (long) number);
    }
    return number / steps;
  }

  @Override
  String spell(String path, Object value) throws InvalidMessageException {
    for (Map.Entry<Long, Object> choice : choices.entrySet()) {
      if (Spelling.same(choice.getValue(), value)) {
        return notation.write(choice.getKey().doubleValue());
      }
    }
    if (value instanceof Number number && allows(number.doubleValue())) {
      return notation.write(number.doubleValue() * steps);
    }
    throw Values.refusal(path, info(), value);
  }

  private boolean allows(double number) {
    return (choices.isEmpty() || info.min().isPresent())
        && number >= info.min().orElse(isHexadecimal() ? 0 : -LARGEST)
        && number <= info.max().orElse(isHexadecimal() ? 0xFFFF_FFFFL : LARGEST)
        && (!isWhole() || number == Math.rint(number));
  }

  private boolean isWhole() {
    return info.type() == FieldInfo.Type.INTEGER;
  }
}
