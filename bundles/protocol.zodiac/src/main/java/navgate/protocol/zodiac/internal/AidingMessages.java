package navgate.protocol.zodiac.internal;

import static navgate.codec.Declaration.input;
import static navgate.codec.binary.Fields.bits;
import static navgate.codec.binary.Fields.bytesToEnd;
import static navgate.codec.binary.Fields.flag;
import static navgate.codec.binary.Fields.s16;
import static navgate.codec.binary.Fields.s32;
import static navgate.codec.binary.Fields.u16;
import static navgate.codec.binary.Fields.u32;

import java.util.List;
import java.util.Map;
import navgate.api.message.InvalidMessageException;
import navgate.codec.Declaration;
import navgate.codec.Values;
import navgate.codec.binary.Layout;
import navgate.codec.binary.Scalar;

/** The messages that tell the receiver where it is, or correct its measurements. */
final class AidingMessages {
  private static final double STEPS_PER_RADIAN = 1e9;
  private static final int MAX_RTCM_BYTES = 64;

  private static final Scalar ALTITUDE = s32("altitude").per(100).unit("m").range(-50_000, 50_000);

  private static final Layout INITIALIZATION =
      Layout.littleEndian(
          CommonFields.SEQUENCE,
          bits(
              "control",
              2,
              flag("forceTime", 0),
              flag("gpsTimeValid", 1),
              flag("utcValid", 2),
              flag("positionValid", 3),
              flag("altitudeValid", 4),
              flag("velocityValid", 5),
              flag("magneticCourse", 6),
              flag("climbValid", 7)),
          u16("week").range(0, 32_767).orElse(0),
          u32("timeOfWeek").unit("s").range(0, 604_799).orElse(0),
          u16("day").range(1, 31).orElse(1),
          u16("month").range(1, 12).orElse(1),
          u16("year").range(1980, 2079).orElse(1980),
          u16("hour").range(0, 23).orElse(0),
          u16("minute").range(0, 59).orElse(0),
          u16("second").unit("s").range(0, 59).orElse(0),
          s32("latitude")
              .per(STEPS_PER_RADIAN)
              .unit("rad")
              .range(-Math.PI / 2, Math.PI / 2)
              .orElse(0),
          s32("longitude").per(STEPS_PER_RADIAN).unit("rad").orElse(0),
          ALTITUDE.orElse(0),
          s32("speed").per(100).unit("m/s").range(0, 1000).orElse(0),
          u16("course").per(1000).unit("rad").range(0, 2 * Math.PI).orElse(0),
          s16("climb").per(100).unit("m/s").range(-300, 300).orElse(0));

  private static final Layout ENTERED_ALTITUDE =
      Layout.littleEndian(
          CommonFields.SEQUENCE,
          bits(
              "control",
              2,
              flag("force", 0),
              flag("meanSeaLevel", 1),
              flag("storeInRam", 2),
              flag("storeInEeprom", 3),
              flag("clearRam", 4),
              flag("clearEeprom", 5)),
          ALTITUDE,
          // Two words, as its type and the message's length say; the table numbers one. 0 is
          // unknown.
          u32("deviation").per(100).unit("m").range(0, 10_000).orElse(0));

  private static final Layout RTCM =
      Layout.littleEndian(CommonFields.SEQUENCE, bytesToEnd("data"))
          .onlyWhen(payload -> payload.length() <= Short.BYTES + MAX_RTCM_BYTES);

  private AidingMessages() {}

  static List<Declaration<?>> declarations() {
    return List.of(
        input(
            "1200",
            "initialize",
            "Gives a time, position and velocity to start from (Table II-16)",
            new CheckedLayout(INITIALIZATION, AidingMessages::checkLongitude)),
        input(
            "1219",
            "setAltitude",
            "Gives the altitude for 2D navigation (Table II-25)",
            ENTERED_ALTITUDE),
        input(
            "1351",
            "rtcmData",
            "Up to 64 bytes of RTCM SC-104 corrections (Table II-32)",
            new CheckedLayout(RTCM, AidingMessages::checkRtcmLength)));
  }

  private static void checkLongitude(Map<String, Object> fields) throws InvalidMessageException {
    if (fields.get("longitude") instanceof Number radians) {
      long steps = Math.round(radians.doubleValue() * STEPS_PER_RADIAN);
      if (steps != (int) steps) {
        throw new InvalidMessageException(
            "longitude must be from -2.147483648 to 2.147483647 rad, not "
                + radians
                + ": 32 bits of nanoradians end at 123 degrees east and west");
      }
    }
  }

  private static void checkRtcmLength(Map<String, Object> fields) throws InvalidMessageException {
    if (fields.get("data") instanceof String hex) {
      int length = Values.hex("data", hex).length;
      if (length > MAX_RTCM_BYTES || length % 2 != 0) {
        throw new InvalidMessageException(
            "data must be an even number of bytes up to " + MAX_RTCM_BYTES + ", not " + length);
      }
    }
  }
}
