package navgate.protocol.zodiac.internal;

import static navgate.codec.binary.Fields.group;
import static navgate.codec.binary.Fields.s16;
import static navgate.codec.binary.Fields.s32;
import static navgate.codec.binary.Fields.u16;
import static navgate.codec.binary.Fields.u32;

import navgate.codec.binary.Field;
import navgate.codec.binary.Scalar;

/** The fields that many messages have. */
final class CommonFields {
  /** The time since power-on at which the message was made. */
  static final Scalar SET_TIME = u32("setTime").per(100).unit("s").orElse(0);

  /** Goes up when the message's data changes. */
  static final Scalar SEQUENCE = s16("sequence").range(0, 32_767).orElse(0);

  /** Ties a solution to the measurements that it came from. */
  static final Scalar MEASUREMENT_SEQUENCE = s16("measurementSequence").range(0, 32_767).orElse(0);

  static final Field GPS_TIME =
      group(
          "gpsTime",
          u16("week").range(0, 32_767),
          u32("seconds").unit("s").range(0, 604_799),
          nanoseconds());

  private CommonFields() {}

  /** A length up to a little more than the Earth's radius. */
  static Scalar distance(String name) {
    return s32(name).per(100).unit("m").range(-9e6, 9e6);
  }

  static Scalar nanoseconds() {
    return u32("nanoseconds").unit("ns").range(0, 999_999_999);
  }
}
