package navgate.mqtt.internal.kapua;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;

/** Reads the fields of one protobuf message: a key, then its value. */
final class ProtobufReader {
  private final ByteBuffer in;

  ProtobufReader(byte[] message) {
    in = ByteBuffer.wrap(message).order(ByteOrder.LITTLE_ENDIAN);
  }

  boolean hasMore() {
    return in.hasRemaining();
  }

  int key() throws MalformedPayloadException {
    long key = varint();
    if (key >>> 3 == 0 || key >>> Integer.SIZE != 0) {
      throw new MalformedPayloadException("a field number is out of range");
    }
    return (int) key;
  }

  long varint() throws MalformedPayloadException {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE; shift += 7) {
      byte next = having(1).get();
      value |= (next & 0x7FL) << shift;
      if (next >= 0) {
        return value;
      }
    }
    throw new MalformedPayloadException("a number is longer than ten bytes");
  }

  double float64() throws MalformedPayloadException {
    return having(Double.BYTES).getDouble();
  }

  float float32() throws MalformedPayloadException {
    return having(Float.BYTES).getFloat();
  }

  byte[] bytes() throws MalformedPayloadException {
    long length = varint();
    ByteBuffer source = having(length);
    byte[] value = new byte[(int) length];
    source.get(value);
    return value;
  }

  String text() throws MalformedPayloadException {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes())).toString();
    } catch (CharacterCodingException e) {
      throw new MalformedPayloadException("a string is not UTF-8");
    }
  }

  void skip(int key) throws MalformedPayloadException {
    switch (key & 7) {
      case Schema.VARINT -> varint();
      case Schema.FIXED64 -> float64();
      case Schema.DELIMITED -> bytes();
      case Schema.FIXED32 -> float32();
      default -> throw new MalformedPayloadException("a field has wire type " + (key & 7));
    }
  }

  private ByteBuffer having(long length) throws MalformedPayloadException {
    if (length < 0 || length > in.remaining()) {
      throw new MalformedPayloadException("it ends inside a field");
    }
    return in;
  }
}
