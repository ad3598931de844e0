package navgate.api.report;

import java.util.Arrays;

/** A mutable set of {@link Measure} values that decoders reuse, so that they allocate nothing. */
@SuppressWarnings("EnumOrdinal") // The index never leaves this class.
public final class Measures {
  private static final int COUNT = Measure.values().length;

  private final double[] values = new double[COUNT];

  public Measures() {
    clear();
  }

  public void clear() {
    Arrays.fill(values, Double.NaN);
  }

  /** Sets a value, or makes it unknown if the measure does not {@link Measure#admits admit} it. */
  public Measures set(Measure measure, double value) {
    values[measure.ordinal()] = measure.admits(value) ? value : Double.NaN;
    return this;
  }

  public boolean has(Measure measure) {
    return !Double.isNaN(get(measure));
  }

  /** The value, or NaN if it is unknown. */
  public double get(Measure measure) {
    return values[measure.ordinal()];
  }

  Measures copy() {
    Measures copy = new Measures();
    System.arraycopy(values, 0, copy.values, 0, COUNT);
    return copy;
  }

  boolean sameAs(Measures other) {
    return Arrays.equals(values, other.values);
  }
}
