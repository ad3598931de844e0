package navgate.protocol.zodiac.internal;

import static navgate.codec.Declaration.input;
import static navgate.codec.Declaration.output;
import static navgate.codec.binary.Fields.bits;
import static navgate.codec.binary.Fields.flag;
import static navgate.codec.binary.Fields.group;
import static navgate.codec.binary.Fields.numberSet;
import static navgate.codec.binary.Fields.reserved;
import static navgate.codec.binary.Fields.text;
import static navgate.codec.binary.Fields.u16;
import static navgate.codec.binary.Fields.u8;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import navgate.codec.Declaration;
import navgate.codec.binary.Field;
import navgate.codec.binary.Layout;
import navgate.codec.binary.Scalar;

/** The messages about the receiver itself: identity, self-test, EEPROM and restart. */
final class HealthMessages {
  /** The EEPROM's blocks, by their number in 1135 and their bit in 1136. */
  static final List<String> BLOCKS =
      List.of(
          "status",
          "position",
          "utcIono",
          "frequencyCubic",
          "hostPort",
          "auxiliaryPort",
          "memoryOptions",
          "validityCriteria",
          "powerManagement",
          "datum",
          "platform",
          "coldStart",
          "elevationMask",
          "candidates",
          "antenna",
          "altitude",
          "dgps",
          "hostProtocol",
          "auxiliaryProtocol",
          "hostMessages",
          "auxiliaryMessages",
          "userDatums",
          "frequencyTemperature",
          "almanac",
          "frequencyCalibration",
          "navigation");

  /** In 1136 the first is reserved, and the second has a bit for each satellite instead. */
  private static final Set<String> WITHOUT_BIT = Set.of("auxiliaryMessages", "almanac");

  static final List<String> BLOCKS_WITH_BIT =
      BLOCKS.stream().filter(block -> !WITHOUT_BIT.contains(block)).toList();

  static final Layout RECEIVER_ID =
      Layout.littleEndian(
          CommonFields.SET_TIME,
          CommonFields.SEQUENCE,
          text("channels", 20),
          text("version", 20),
          text("date", 20),
          // Four hexadecimal digits: bit 0 minimises the use of ROM, bit 1 that of RAM.
          text("options", 20),
          reserved(20));

  static final Layout SELF_TEST =
      Layout.littleEndian(
          CommonFields.SET_TIME,
          CommonFields.SEQUENCE,
          group(
              "failures",
              Health.TESTED_PARTS.stream().map(part -> u16(part)).toArray(Field[]::new)),
          u16("port1Errors"),
          u16("port2Errors"),
          u16("port1Bytes"),
          u16("port2Bytes"),
          u16("version").per(100));

  static final Layout EEPROM_STATUS =
      Layout.littleEndian(
          CommonFields.SET_TIME,
          CommonFields.SEQUENCE,
          bits("device", 2, flag("missing", 0)),
          numberSet("failedAlmanacs", 4, 1),
          blocks("failed"),
          numberSet("storedAlmanacs", 4, 1),
          blocks("stored"));

  private HealthMessages() {}

  static List<Declaration<Layout>> declarations() {
    return List.of(
        output(
            "1011", "receiverId", "The firmware's version and options (Table II-8)", RECEIVER_ID),
        output(
            "1100",
            "selfTestResults",
            "The last built-in test; zero is a pass (Table II-10)",
            SELF_TEST),
        output(
            "1135",
            "eepromUpdate",
            "The block last written to EEPROM (Table II-14)",
            Layout.littleEndian(
                CommonFields.SET_TIME,
                CommonFields.SEQUENCE,
                u8("block").names(BLOCKS.toArray(String[]::new)),
                u8("prn").range(0, 32))),
        output(
            "1136",
            "eepromStatus",
            "The EEPROM blocks that are stored, or failed to be (Table II-15)",
            EEPROM_STATUS),
        input(
            "1300",
            "selfTest",
            "Runs the built-in test (Table II-28)",
            Layout.littleEndian(CommonFields.SEQUENCE, reserved(2))),
        input(
            "1303",
            "restart",
            "Restarts the receiver (Table II-29)",
            Layout.littleEndian(
                CommonFields.SEQUENCE,
                bits(
                    "control",
                    2,
                    flag("clearRam", 0),
                    flag("clearEeprom", 1),
                    flag("clearClock", 2),
                    flag("coldStart", 15)))));
  }

  private static Field blocks(String name) {
    Stream<Scalar> blocks =
        BLOCKS_WITH_BIT.stream().map(block -> flag(block, BLOCKS.indexOf(block)));
    return bits(
        name, 4, Stream.concat(blocks, Stream.of(flag("updating", 31))).toArray(Scalar[]::new));
  }
}
