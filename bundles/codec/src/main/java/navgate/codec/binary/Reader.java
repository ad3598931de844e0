package navgate.codec.binary;

import navgate.api.bytes.ByteView;

/**
 * Reads one integer field of a payload in place, allocating nothing. Look it up once, with {@link
 * Layout#reader}. The caller checks that the payload is long enough.
 */
public final class Reader {
  /** A field's offset, and the distance between repeats of the two lists that may enclose it. */
  record Place(boolean bigEndian, int offset, int outerStride, int innerStride) {
    Place after(int bytes) {
      return new Place(bigEndian, offset + bytes, outerStride, innerStride);
    }

    Place repeating(int stride) {
      if (stride == Field.VARIABLE || innerStride != 0) {
        throw new IllegalArgumentException("this list cannot be read in place");
      }
      return outerStride == 0
          ? new Place(bigEndian, offset, stride, 0)
          : new Place(bigEndian, offset, outerStride, stride);
    }
  }

  private final Place place;
  private final int size;
  private final Scalar field;

  Reader(Place place, int size, Scalar field) {
    this.place = place;
    this.size = size;
    this.field = field;
  }

  /** The stored integer, in element {@code inner} of a list in element {@code outer} of another. */
  public long raw(ByteView payload, int outer, int inner) {
    int offset = place.offset() + outer * place.outerStride() + inner * place.innerStride();
    return field.storage.extract(Input.word(payload, offset, size, place.bigEndian()));
  }

  /** The stored integer, in one element of a list. */
  public long raw(ByteView payload, int index) {
    return raw(payload, index, 0);
  }

  public long raw(ByteView payload) {
    return raw(payload, 0, 0);
  }

  /** The stored integer of a field that fits an {@code int}. */
  public int integer(ByteView payload, int index) {
    return Math.toIntExact(raw(payload, index));
  }

  public int integer(ByteView payload) {
    return integer(payload, 0);
  }

  /** The value in the field's unit. */
  public double value(ByteView payload, int index) {
    return field.meaning.number(raw(payload, index));
  }

  public double value(ByteView payload) {
    return value(payload, 0);
  }

  public boolean isSet(ByteView payload, int index) {
    return raw(payload, index) != 0;
  }

  public boolean isSet(ByteView payload) {
    return isSet(payload, 0);
  }

  /** The name of the stored code, or its number if it has none. */
  public String name(ByteView payload) {
    return String.valueOf(field.meaning.value(raw(payload)));
  }

  /** Whether the payload reaches this field in the given element of its list. */
  public boolean isIn(ByteView payload, int index) {
    return place.offset() + index * place.outerStride() + size <= payload.length();
  }
}
