package navgate.mqtt.internal.kapua;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.zip.GZIPInputStream;

/** Reads a {@link KuraPayload} from protobuf, gzipped or not. Unknown fields are skipped. */
public final class PayloadDecoder {
  /** Packed or unpacked. Twice a request's limit, so that an oversized one is still answered. */
  static final int MAX_BYTES = 128 * 1024;

  private PayloadDecoder() {}

  public static KuraPayload decode(byte[] message) throws MalformedPayloadException {
    ProtobufReader in = new ProtobufReader(limited(unpacked(limited(message))));
    OptionalLong timestamp = OptionalLong.empty();
    Optional<KuraPosition> position = Optional.empty();
    Map<String, Object> metrics = new LinkedHashMap<>();
    Optional<byte[]> body = Optional.empty();
    while (in.hasMore()) {
      int key = in.key();
      switch (key) {
        case Schema.TIMESTAMP -> timestamp = OptionalLong.of(in.varint());
        case Schema.POSITION -> position = Optional.of(position(new ProtobufReader(in.bytes())));
        case Schema.METRIC -> addMetric(new ProtobufReader(in.bytes()), metrics);
        case Schema.BODY -> body = Optional.of(in.bytes());
        default -> in.skip(key);
      }
    }
    return new KuraPayload(timestamp, position, metrics, body);
  }

  private static byte[] limited(byte[] message) throws MalformedPayloadException {
    if (message.length > MAX_BYTES) {
      throw new MalformedPayloadException("it is larger than " + MAX_BYTES + " bytes");
    }
    return message;
  }

  private static byte[] unpacked(byte[] message) throws MalformedPayloadException {
    if (message.length < 2 || message[0] != 0x1F || message[1] != (byte) 0x8B) {
      return message;
    }
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(message))) {
      return in.readNBytes(MAX_BYTES + 1);
    } catch (IOException e) {
      throw new MalformedPayloadException("its gzip data is damaged");
    }
  }

  private static KuraPosition position(ProtobufReader in) throws MalformedPayloadException {
    OptionalDouble latitude = OptionalDouble.empty();
    OptionalDouble longitude = OptionalDouble.empty();
    OptionalDouble altitude = OptionalDouble.empty();
    OptionalDouble precision = OptionalDouble.empty();
    OptionalDouble heading = OptionalDouble.empty();
    OptionalDouble speed = OptionalDouble.empty();
    OptionalLong time = OptionalLong.empty();
    OptionalInt satellites = OptionalInt.empty();
    OptionalInt status = OptionalInt.empty();
    while (in.hasMore()) {
      int key = in.key();
      switch (key) {
        case Schema.LATITUDE -> latitude = OptionalDouble.of(in.float64());
        case Schema.LONGITUDE -> longitude = OptionalDouble.of(in.float64());
        case Schema.ALTITUDE -> altitude = OptionalDouble.of(in.float64());
        case Schema.PRECISION -> precision = OptionalDouble.of(in.float64());
        case Schema.HEADING -> heading = OptionalDouble.of(in.float64());
        case Schema.SPEED -> speed = OptionalDouble.of(in.float64());
        case Schema.FIX_TIME -> time = OptionalLong.of(in.varint());
        case Schema.SATELLITES -> satellites = OptionalInt.of((int) in.varint());
        case Schema.STATUS -> status = OptionalInt.of((int) in.varint());
        default -> in.skip(key);
      }
    }
    if (latitude.isEmpty() || longitude.isEmpty()) {
      throw new MalformedPayloadException("its position lacks a latitude or a longitude");
    }
    return new KuraPosition(
        latitude.getAsDouble(),
        longitude.getAsDouble(),
        altitude,
        precision,
        heading,
        speed,
        time,
        satellites,
        status);
  }

  private static void addMetric(ProtobufReader in, Map<String, Object> metrics)
      throws MalformedPayloadException {
    String name = null;
    long type = -1;
    // By type. A value that is left out is its type's default, as protobuf has it.
    Object[] values = {0.0, 0.0f, 0L, 0, false, "", new byte[0]};
    while (in.hasMore()) {
      int key = in.key();
      switch (key) {
        case Schema.NAME -> name = in.text();
        case Schema.TYPE -> type = in.varint();
        case Schema.DOUBLE_VALUE -> values[Schema.typeOf(key)] = in.float64();
        case Schema.FLOAT_VALUE -> values[Schema.typeOf(key)] = in.float32();
        case Schema.LONG_VALUE -> values[Schema.typeOf(key)] = in.varint();
        case Schema.INT_VALUE -> values[Schema.typeOf(key)] = (int) in.varint();
        case Schema.BOOL_VALUE -> values[Schema.typeOf(key)] = in.varint() != 0;
        case Schema.STRING_VALUE -> values[Schema.typeOf(key)] = in.text();
        case Schema.BYTES_VALUE -> values[Schema.typeOf(key)] = in.bytes();
        default -> in.skip(key);
      }
    }
    if (name == null || type < 0 || type >= values.length) {
      throw new MalformedPayloadException("a metric lacks a name or a known type");
    }
    metrics.put(name, values[(int) type]);
  }
}
