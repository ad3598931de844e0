package navgate.codec.binary;

import java.util.HexFormat;
import navgate.api.message.FieldInfo;
import navgate.api.message.InvalidMessageException;
import navgate.codec.Values;

/** An IEEE 754 number. JSON has no NaN or infinity, so those are shown as their bits in hex. */
public final class Real extends ValueField {
  private final int size;
  private final String unit;
  private final boolean halvesSwapped;

  Real(String name, int size, String unit, boolean halvesSwapped) {
    super(name);
    this.size = size;
    this.unit = unit;
    this.halvesSwapped = halvesSwapped;
  }

  public Real unit(String newUnit) {
    return new Real(name, size, newUnit, halvesSwapped);
  }

  /** A double whose two 32-bit halves change places on the wire. */
  public Real halvesSwapped() {
    return new Real(name, size, unit, true);
  }

  @Override
  int size() {
    return size;
  }

  @Override
  FieldInfo info() {
    return FieldInfo.of(name, FieldInfo.Type.NUMBER).withUnit(unit);
  }

  @Override
  Object readValue(Input in, String path) {
    long bits = ordered(in.word(size));
    double value =
        size == Float.BYTES ? Float.intBitsToFloat((int) bits) : Double.longBitsToDouble(bits);
    return Double.isFinite(value) ? value : HexFormat.of().toHexDigits(bits, 2 * size);
  }

  @Override
  void writeValue(Output out, String path, Object value) throws InvalidMessageException {
    long bits;
    if (value instanceof String hex && hex.matches("\\p{XDigit}{" + 2 * size + "}")) {
      bits = HexFormat.fromHexDigitsToLong(hex);
    } else if (size == Double.BYTES) {
      bits = Double.doubleToRawLongBits(Values.number(path, info(), value));
    } else {
      float single = (float) Values.number(path, info(), value);
      if (Float.isInfinite(single)) {
        throw Values.refusal(path, info().withRange(-Float.MAX_VALUE, Float.MAX_VALUE), value);
      }
      bits = Float.floatToRawIntBits(single);
    }
    out.word(ordered(bits), size);
  }

  private long ordered(long bits) {
    return halvesSwapped ? Long.rotateLeft(bits, Integer.SIZE) : bits;
  }
}
