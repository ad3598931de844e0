package navgate.protocol.sirf.internal.raw;

import java.nio.ByteBuffer;
import java.util.function.Predicate;
import navgate.api.bytes.ByteView;
import navgate.codec.binary.Fields;
import navgate.codec.binary.Real;
import navgate.codec.binary.Scalar;

/** How firmware sends a double. No frame says so; only one order gives numbers that make sense. */
enum DoubleOrder {
  /** The low 32 bits first: GSW 2.2 and older, GSW3 and the u-blox TIM. */
  HALVES_SWAPPED("halvesSwapped"),
  /** GSW 2.3 to 2.99. */
  BIG_ENDIAN("bigEndian");

  /** The magnitudes that the double at an offset has in a working receiver. */
  record Expected(int offset, double least, double most) {}

  private final String label;

  DoubleOrder(String label) {
    this.label = label;
  }

  Real f64(String name) {
    return this == HALVES_SWAPPED ? Fields.f64(name).halvesSwapped() : Fields.f64(name);
  }

  /** A constant of no bytes, so that a decoded message is encoded in the order it came in. */
  Scalar marker() {
    return Fields.unsigned("doubleOrder", 0).named(0, label).is(0);
  }

  /** Holds for exactly one order. A tie goes to swapped halves, which most firmware sends. */
  Predicate<ByteView> isLikeliest(Expected... doubles) {
    return payload -> {
      boolean plain =
          BIG_ENDIAN.plausible(payload, doubles) > HALVES_SWAPPED.plausible(payload, doubles);
      return plain == (this == BIG_ENDIAN);
    };
  }

  private int plausible(ByteView payload, Expected... doubles) {
    int count = 0;
    for (Expected expected : doubles) {
      long bits =
          ByteBuffer.wrap(payload.copy(expected.offset(), expected.offset() + Double.BYTES))
              .getLong();
      double magnitude =
          Math.abs(
              Double.longBitsToDouble(
                  this == BIG_ENDIAN ? bits : Long.rotateLeft(bits, Integer.SIZE)));
      if (magnitude >= expected.least() && magnitude <= expected.most()) {
        count++;
      }
    }
    return count;
  }
}
