package navgate.protocol.sirf.internal.sensors;

import static navgate.codec.binary.Fields.bytesToEnd;
import static navgate.codec.binary.Fields.numberSet;
import static navgate.codec.binary.Fields.s16;
import static navgate.codec.binary.Fields.u16;
import static navgate.codec.binary.Fields.u32;
import static navgate.codec.binary.Fields.u8;

import navgate.codec.binary.Field;
import navgate.codec.binary.Layout;
import navgate.codec.binary.Scalar;

/** The fields that several dead reckoning tables share. */
final class SensorFields {
  static final Field TIME_TAG = u32("timeTag").unit("ms");

  /** Which samples were taken in reverse gear, counted from zero. */
  static final Field REVERSE_SAMPLES = numberSet("reverseSamples", 2, 0);

  private SensorFields() {}

  static Scalar subId(int code) {
    return u8("subId").is(code);
  }

  static Scalar speed(String name) {
    return u16(name).per(100).unit("m/s");
  }

  static Scalar turnRate(String name) {
    return s16(name).per(100).unit("deg/s");
  }

  /** For a sub-ID that the manual names but gives no table for. */
  static Layout undescribed(int code) {
    return Layout.bigEndian(subId(code), bytesToEnd("data"));
  }
}
