package navgate.mqtt.internal.kapua;

/** The keys (field number and wire type) and metric types of Kura's protobuf schema. */
final class Schema {
  static final int VARINT = 0;
  static final int FIXED64 = 1;
  static final int DELIMITED = 2;
  static final int FIXED32 = 5;

  static final int TIMESTAMP = (1 << 3) | VARINT;
  static final int POSITION = (2 << 3) | DELIMITED;
  static final int METRIC = (5000 << 3) | DELIMITED;
  static final int BODY = (5001 << 3) | DELIMITED;

  static final int LATITUDE = (1 << 3) | FIXED64;
  static final int LONGITUDE = (2 << 3) | FIXED64;
  static final int ALTITUDE = (3 << 3) | FIXED64;
  static final int PRECISION = (4 << 3) | FIXED64;
  static final int HEADING = (5 << 3) | FIXED64;
  static final int SPEED = (6 << 3) | FIXED64;
  static final int FIX_TIME = (7 << 3) | VARINT;
  static final int SATELLITES = (8 << 3) | VARINT;
  static final int STATUS = (9 << 3) | VARINT;

  static final int NAME = (1 << 3) | DELIMITED;
  static final int TYPE = (2 << 3) | VARINT;
  static final int DOUBLE_VALUE = (3 << 3) | FIXED64;
  static final int FLOAT_VALUE = (4 << 3) | FIXED32;
  static final int LONG_VALUE = (5 << 3) | VARINT;
  static final int INT_VALUE = (6 << 3) | VARINT;
  static final int BOOL_VALUE = (7 << 3) | VARINT;
  static final int STRING_VALUE = (8 << 3) | DELIMITED;
  static final int BYTES_VALUE = (9 << 3) | DELIMITED;

  private Schema() {}

  /** The metric type whose value has this key. Types count from 0, in the order of the fields. */
  static int typeOf(int valueKey) {
    return (valueKey >> 3) - (DOUBLE_VALUE >> 3);
  }
}
