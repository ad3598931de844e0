package navgate.mqtt.internal.kapua;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Writes a {@link KuraPayload} as protobuf, uncompressed. */
public final class PayloadEncoder {
  private PayloadEncoder() {}

  public static byte[] encode(KuraPayload payload) {
    ProtobufWriter out = new ProtobufWriter();
    payload.timestamp().ifPresent(time -> out.varint(Schema.TIMESTAMP, time));
    payload.position().ifPresent(position -> out.bytes(Schema.POSITION, position(position)));
    payload.metrics().forEach((name, value) -> out.bytes(Schema.METRIC, metric(name, value)));
    payload.body().ifPresent(body -> out.bytes(Schema.BODY, body));
    return out.toBytes();
  }

  private static byte[] position(KuraPosition position) {
    ProtobufWriter out = new ProtobufWriter();
    out.float64(Schema.LATITUDE, position.latitude());
    out.float64(Schema.LONGITUDE, position.longitude());
    position.altitude().ifPresent(value -> out.float64(Schema.ALTITUDE, value));
    position.precision().ifPresent(value -> out.float64(Schema.PRECISION, value));
    position.heading().ifPresent(value -> out.float64(Schema.HEADING, value));
    position.speed().ifPresent(value -> out.float64(Schema.SPEED, value));
    position.timestamp().ifPresent(value -> out.varint(Schema.FIX_TIME, value));
    position.satellites().ifPresent(value -> out.varint(Schema.SATELLITES, value));
    position.status().ifPresent(value -> out.varint(Schema.STATUS, value));
    return out.toBytes();
  }

  private static byte[] metric(String name, Object value) {
    ProtobufWriter out = new ProtobufWriter();
    out.bytes(Schema.NAME, name.getBytes(UTF_8));
    if (value instanceof Double number) {
      out.float64(announce(out, Schema.DOUBLE_VALUE), number);
    } else if (value instanceof Float number) {
      out.float32(announce(out, Schema.FLOAT_VALUE), number);
    } else if (value instanceof Long number) {
      out.varint(announce(out, Schema.LONG_VALUE), number);
    } else if (value instanceof Integer number) {
      out.varint(announce(out, Schema.INT_VALUE), number);
    } else if (value instanceof Boolean truth) {
      out.varint(announce(out, Schema.BOOL_VALUE), truth ? 1 : 0);
    } else if (value instanceof String text) {
      out.bytes(announce(out, Schema.STRING_VALUE), text.getBytes(UTF_8));
    } else if (value instanceof byte[] bytes) {
      out.bytes(announce(out, Schema.BYTES_VALUE), bytes);
    } else {
      throw new IllegalArgumentException("metric " + name + " has no Kura type");
    }
    return out.toBytes();
  }

  /** Writes the type that goes with a value's key, and returns that key. */
  private static int announce(ProtobufWriter out, int valueKey) {
    out.varint(Schema.TYPE, Schema.typeOf(valueKey));
    return valueKey;
  }
}
