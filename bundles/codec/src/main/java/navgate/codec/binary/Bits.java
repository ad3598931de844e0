package navgate.codec.binary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import navgate.api.message.FieldInfo;
import navgate.api.message.InvalidMessageException;
import navgate.codec.Values;

/** A word of flags and bit fields. */
public final class Bits extends ValueField {
  private static final String OTHER = "other";

  private final int size;
  private final List<Scalar> parts;
  private final long unnamed;

  Bits(String name, int size, List<Scalar> parts) {
    super(name);
    this.size = size;
    this.parts = parts;
    long free = (1L << (Byte.SIZE * size)) - 1;
    for (Scalar part : parts) {
      if ((part.storage.mask() & ~free) != 0) {
        throw new IllegalArgumentException(name + "." + part.name + " overlaps or does not fit");
      }
      free &= ~part.storage.mask();
    }
    unnamed = free;
  }

  @Override
  int size() {
    return size;
  }

  @Override
  boolean hasConstant() {
    return parts.stream().anyMatch(Field::hasConstant);
  }

  @Override
  FieldInfo info() {
    List<FieldInfo> members = new ArrayList<>();
    parts.forEach(part -> members.addAll(part.infos()));
    if (unnamed != 0) {
      members.add(otherInfo());
    }
    return FieldInfo.of(name, FieldInfo.Type.GROUP).withMembers(members);
  }

  private FieldInfo otherInfo() {
    return FieldInfo.of(OTHER, FieldInfo.Type.INTEGER).withRange(0, (double) unnamed).optional();
  }

  @Override
  Reader locate(List<String> path, Reader.Place place) {
    if (path.isEmpty()) {
      return new Reader(place, size, Fields.unsigned(name, size));
    }
    return parts.stream()
        .filter(part -> path.equals(List.of(part.name)))
        .findFirst()
        .map(part -> new Reader(place, size, part))
        .orElseGet(() -> super.locate(path, place));
  }

  @Override
  void skip(Input in) {
    long word = in.word(size);
    for (Scalar part : parts) {
      part.take(in, word);
    }
  }

  @Override
  Object readValue(Input in, String path) {
    long word = in.word(size);
    Map<String, Object> values = new LinkedHashMap<>();
    for (Scalar part : parts) {
      values.put(part.name, part.unpack(in, path + "." + part.name, word));
    }
    if ((word & unnamed) != 0) {
      values.put(OTHER, word & unnamed);
    }
    return Collections.unmodifiableMap(values);
  }

  @Override
  void writeValue(Output out, String path, Object value) throws InvalidMessageException {
    if (!(value instanceof Map<?, ?> values)) {
      throw Values.refusal(path, info(), value);
    }
    String prefix = path + ".";
    Values.requireKnown(prefix, values, info().members());
    long word = 0;
    for (Scalar part : parts) {
      word |= part.pack(out, prefix + part.name, part.valueIn(prefix, values));
    }
    Object other = values.get(OTHER);
    if (other != null) {
      long otherBits = Meaning.PLAIN.raw(other).orElse(-1);
      if ((otherBits & ~unnamed) != 0) {
        throw new InvalidMessageException(
            prefix + OTHER + " may hold only the unnamed bits, 0x" + Long.toHexString(unnamed));
      }
      word |= otherBits;
    }
    out.word(word, size);
  }
}
