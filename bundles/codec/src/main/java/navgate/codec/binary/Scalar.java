package navgate.codec.binary;

import java.util.Arrays;
import java.util.List;
import navgate.api.message.FieldInfo;
import navgate.api.message.InvalidMessageException;
import navgate.codec.Values;
import org.jspecify.annotations.Nullable;

/** An integer on the wire, with its scale, unit, range or named values. */
public final class Scalar extends ValueField {
  /** Where in a word the integer lies. */
  record Storage(int lowestBit, int bits, boolean signed) {
    long mask() {
      return ((1L << bits) - 1) << lowestBit;
    }

    long extract(long word) {
      long top = word << (Long.SIZE - bits - lowestBit);
      return signed ? top >> (Long.SIZE - bits) : top >>> (Long.SIZE - bits);
    }

    long least() {
      return signed ? -(1L << (bits - 1)) : 0;
    }

    long most() {
      return least() + (1L << bits) - 1;
    }
  }

  private enum Role {
    VALUE,
    COUNT,
    CONSTANT
  }

  final Storage storage;
  final Meaning meaning;
  private final Role role;
  private final @Nullable Object fallback;

  Scalar(String name, Storage storage) {
    this(name, storage, Meaning.PLAIN, Role.VALUE, null);
  }

  private Scalar(
      String name, Storage storage, Meaning meaning, Role role, @Nullable Object fallback) {
    super(name);
    this.storage = storage;
    this.meaning = meaning;
    this.role = role;
    this.fallback = fallback;
  }

  private Scalar meaning(Meaning changed) {
    return new Scalar(name, storage, changed, role, fallback);
  }

  /** This many steps make one unit: {@code per(100)} for hundredths. */
  public Scalar per(double steps) {
    return meaning(meaning.scaled(1, steps));
  }

  /** One step is this many units: {@code times(1.5)}. For a decimal fraction use {@link #per}. */
  public Scalar times(double units) {
    return meaning(meaning.scaled(units, 1));
  }

  public Scalar unit(String unit) {
    return meaning(meaning.withUnit(unit));
  }

  /** The manual's range, in units. Named values outside it stay allowed. */
  public Scalar range(double min, double max) {
    return meaning(meaning.withRange(min, max));
  }

  /** Names one code. Unless there is also a {@link #range}, only named codes can be encoded. */
  public Scalar named(long code, String valueName) {
    return meaning(meaning.withChoice(code, valueName));
  }

  /** Names the codes from zero up. */
  public Scalar names(String... valueNames) {
    return listing(List.of(valueNames));
  }

  /** The codes from zero up stand for these numbers, as baud rate codes do. */
  public Scalar standsFor(long... numbers) {
    return listing(Arrays.stream(numbers).boxed().toList());
  }

  /** Only these numbers are allowed, and each is stored as itself. */
  public Scalar oneOf(long... numbers) {
    Meaning listed = meaning;
    for (long number : numbers) {
      listed = listed.withChoice(number, number);
    }
    return meaning(listed);
  }

  /** Zero is false and one is true. */
  public Scalar bool() {
    return listing(List.of(false, true));
  }

  /** The value to encode when none is given. */
  public Scalar orElse(Object value) {
    return new Scalar(name, storage, meaning, role, value);
  }

  /** A constant, such as a sub-ID: a payload with another code here is another message. */
  public Scalar is(long code) {
    Meaning only = Meaning.PLAIN.withChoice(code, meaning.value(code));
    return new Scalar(name, storage, only, Role.CONSTANT, only.value(code));
  }

  /** States the length of a later list; see {@link #repeatedBy}. */
  public Scalar count() {
    return new Scalar(name, storage, meaning, Role.COUNT, fallback);
  }

  private Scalar listing(List<?> values) {
    Meaning listed = meaning;
    for (int code = 0; code < values.size(); code++) {
      listed = listed.withChoice(code, values.get(code));
    }
    return meaning(listed);
  }

  @Override
  int size() {
    return storage.bits() / Byte.SIZE;
  }

  @Override
  boolean hasConstant() {
    return role == Role.CONSTANT;
  }

  @Override
  FieldInfo info() {
    return meaning.info(name, storage.least(), storage.most());
  }

  @Override
  @Nullable Object fallback() {
    return fallback;
  }

  @Override
  Reader locate(List<String> path, Reader.Place place) {
    return path.isEmpty() ? new Reader(place, size(), this) : super.locate(path, place);
  }

  @Override
  void skip(Input in) {
    take(in, in.word(size()));
  }

  @Override
  Object readValue(Input in, String path) {
    return unpack(in, path, in.word(size()));
  }

  @Override
  void writeValue(Output out, String path, Object value) throws InvalidMessageException {
    out.word(pack(out, path, value), size());
  }

  long take(Input in, long word) {
    long raw = storage.extract(word);
    if (role == Role.COUNT) {
      in.counts().put(name, raw);
    } else if (role == Role.CONSTANT && !meaning.allows(raw)) {
      in.markOtherMessage();
    }
    return raw;
  }

  Object unpack(Input in, String path, long word) {
    long raw = take(in, word);
    if (!meaning.allows(raw)) {
      in.outOfRange().add(path);
    }
    return meaning.value(raw);
  }

  long pack(Output out, String path, Object value) throws InvalidMessageException {
    long raw = meaning.raw(value).orElse(Long.MAX_VALUE);
    boolean allowed = meaning.allows(raw) || (role != Role.CONSTANT && out.waives(path));
    if (!allowed || raw < storage.least() || raw > storage.most()) {
      throw Values.refusal(path, info(), value);
    }
    if (role == Role.COUNT) {
      out.counts().put(name, raw);
    }
    return raw << storage.lowestBit() & storage.mask();
  }
}
