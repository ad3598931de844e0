package navgate.api.bytes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;

/**
 * A movable, read-only window on a byte array. A view passed to a plugin is valid during that call
 * only.
 */
public final class ByteView {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private byte[] bytes = {};
  private int offset;
  private int length;

  public static ByteView of(byte[] bytes) {
    return new ByteView().wrap(bytes, 0, bytes.length);
  }

  /** Moves this view to a part of an array. */
  public ByteView wrap(byte[] bytes, int offset, int length) {
    this.offset = Objects.checkFromIndexSize(offset, length, bytes.length);
    this.bytes = bytes;
    this.length = length;
    return this;
  }

  /** Moves this view to a part of another. */
  public ByteView wrap(ByteView whole, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, whole.length);
    return wrap(whole.bytes, whole.offset + offset, length);
  }

  public int length() {
    return length;
  }

  /** The byte at an index, from 0 to 255. */
  public int u8(int index) {
    return bytes[offset + Objects.checkIndex(index, length)] & 0xFF;
  }

  public int u16BigEndian(int index) {
    return u8(index) << 8 | u8(index + 1);
  }

  public int u16LittleEndian(int index) {
    return u8(index) | u8(index + 1) << 8;
  }

  /** Eight bytes at once, the first in the lowest bits, for scanning text. */
  public long eightBytes(int index) {
    return (long) LONGS.get(bytes, offset + Objects.checkIndex(index, length - (Long.BYTES - 1)));
  }

  public byte[] copy(int from, int to) {
    Objects.checkFromToIndex(from, to, length);
    return Arrays.copyOfRange(bytes, offset + from, offset + to);
  }

  public byte[] copy() {
    return copy(0, length);
  }

  /** One character for each byte, so that nothing is lost. */
  public String text(int from, int to) {
    Objects.checkFromToIndex(from, to, length);
    return new String(bytes, offset + from, to - from, ISO_8859_1);
  }

  @Override
  public String toString() {
    return HexFormat.of().formatHex(bytes, offset, offset + length);
  }
}
