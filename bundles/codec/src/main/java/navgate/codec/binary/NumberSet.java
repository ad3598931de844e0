package navgate.codec.binary;

import java.util.BitSet;
import java.util.List;
import navgate.api.message.FieldInfo;
import navgate.api.message.InvalidMessageException;
import navgate.codec.Values;

/** A bit map that stands for a set of numbers, such as the satellites in a fix. */
public final class NumberSet extends ValueField {
  private final int size;
  private final int first;

  NumberSet(String name, int size, int first) {
    super(name);
    this.size = size;
    this.first = first;
  }

  @Override
  int size() {
    return size;
  }

  private Scalar element() {
    return Fields.s32(name).range(first, first + Byte.SIZE * size - 1);
  }

  @Override
  FieldInfo info() {
    return FieldInfo.of(name, FieldInfo.Type.LIST)
        .withRange(0, Byte.SIZE * size)
        .withMembers(List.of(element().info()));
  }

  @Override
  Reader locate(List<String> path, Reader.Place place) {
    return Fields.unsigned(name, size).locate(path, place);
  }

  @Override
  Object readValue(Input in, String path) {
    return BitSet.valueOf(new long[] {in.word(size)}).stream()
        .mapToObj(bit -> (long) bit + first)
        .toList();
  }

  @Override
  void writeValue(Output out, String path, Object value) throws InvalidMessageException {
    if (!(value instanceof List<?> numbers)) {
      throw Values.refusal(path, info(), value);
    }
    long word = 0;
    for (Object number : numbers) {
      word |= 1L << ((int) element().pack(out, path + "[]", number) - first);
    }
    out.word(word, size);
  }
}
