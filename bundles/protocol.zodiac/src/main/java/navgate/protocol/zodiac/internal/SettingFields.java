package navgate.protocol.zodiac.internal;

import static navgate.codec.binary.Fields.bits;
import static navgate.codec.binary.Fields.flag;
import static navgate.codec.binary.Fields.numberSet;
import static navgate.codec.binary.Fields.s16;
import static navgate.codec.binary.Fields.u16;
import static navgate.codec.binary.Fields.u32;

import navgate.codec.binary.Field;
import navgate.codec.binary.Scalar;

/** The settings that an input message sets and an output message reports. */
final class SettingFields {
  static final Scalar ELEVATION_MASK =
      s16("elevationMask").per(1000).unit("rad").range(-Math.PI / 2, Math.PI / 2);

  /** The satellites that the receiver may use. */
  static final Field CANDIDATES = numberSet("candidates", 4, 1);

  static final Field REQUIRED = bits("require", 2, flag("altitudeNotUsed", 0), flag("dgps", 1));

  static final Scalar MIN_SATELLITES = u16("minSatellites").range(0, 12);
  static final Scalar MAX_HORIZONTAL_ERROR = errorLimit("maxHorizontalError");
  static final Scalar MAX_VERTICAL_ERROR = errorLimit("maxVerticalError");

  static final Scalar PLATFORM =
      u16("platform")
          .names("default", "static", "pedestrian", "marineLakes", "marineSeaLevel", "land", "air");

  private SettingFields() {}

  static Scalar timeout(String name) {
    return u16(name).unit("s").range(0, 32_767);
  }

  private static Scalar errorLimit(String name) {
    return u32(name).per(100).unit("m").range(0, 1000);
  }
}
