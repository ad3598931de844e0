package navgate.mqtt.internal.kapua;

import java.io.ByteArrayOutputStream;

/** Writes the fields of one protobuf message. */
final class ProtobufWriter {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  void varint(int key, long value) {
    putVarint(key);
    putVarint(value);
  }

  void float64(int key, double value) {
    putVarint(key);
    putFixed(Double.doubleToRawLongBits(value), Double.BYTES);
  }

  void float32(int key, float value) {
    putVarint(key);
    putFixed(Float.floatToRawIntBits(value), Float.BYTES);
  }

  void bytes(int key, byte[] value) {
    varint(key, value.length);
    out.writeBytes(value);
  }

  byte[] toBytes() {
    return out.toByteArray();
  }

  private void putVarint(long value) {
    long rest = value;
    for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
      out.write((int) rest | 0x80);
    }
    out.write((int) rest);
  }

  private void putFixed(long bits, int length) {
    for (int i = 0; i < length; i++) {
      out.write((int) (bits >>> (8 * i)));
    }
  }
}
