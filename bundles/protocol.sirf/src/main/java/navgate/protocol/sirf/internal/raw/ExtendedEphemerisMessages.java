package navgate.protocol.sirf.internal.raw;

import static navgate.codec.Declaration.input;
import static navgate.codec.Declaration.output;
import static navgate.codec.binary.Fields.bits;
import static navgate.codec.binary.Fields.bytes;
import static navgate.codec.binary.Fields.bytesToEnd;
import static navgate.codec.binary.Fields.flag;
import static navgate.codec.binary.Fields.group;
import static navgate.codec.binary.Fields.numberSet;
import static navgate.codec.binary.Fields.reserved;
import static navgate.codec.binary.Fields.s32;
import static navgate.codec.binary.Fields.u16;
import static navgate.codec.binary.Fields.u32;
import static navgate.codec.binary.Fields.u8;
import static navgate.codec.binary.Fields.unsignedBits;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Field;
import navgate.codec.binary.Layout;

/** Predicted orbits supplied by the host: MID 56 and 232. */
final class ExtendedEphemerisMessages {
  private static final int SLOTS = 12;

  private static final Layout REQUEST =
      Layout.bigEndian(
          u8("subId").is(1),
          bits("valid", 1, flag("week", 0), flag("timeOfWeek", 1)),
          u16("week"),
          u32("timeOfWeek").times(10).unit("s").range(0, 604_800),
          prns("needed"));

  private static final Layout INTEGRITY =
      Layout.bigEndian(
          u8("subId").is(2), prns("invalidPosition"), prns("invalidClock"), prns("unhealthy"));

  private static final Layout STATUS =
      Layout.bigEndian(
          u8("subId").is(3),
          group(
                  "satellites",
                  u8("prn").range(0, 32),
                  u8("source").names("none", "network", "satellite", "extendedEphemeris"),
                  u16("week"),
                  u16("toe").times(16).unit("s").range(0, 604_800),
                  reserved(1),
                  bits(
                      "age",
                      1,
                      unsignedBits("days", 0, 4),
                      flag("serverGenerated", 4),
                      flag("clientGenerated", 5)))
              .repeated(SLOTS));

  // The stated length, 84, leaves out the two IDs; the example's 86 has them.
  private static final Layout CLOCK_ADJUSTMENT =
      Layout.bigEndian(
          u8("subId").is(4),
          group(
                  "satellites",
                  u8("prn"),
                  u16("toe").times(16).unit("s"),
                  s32("clockBiasAdjustment").per(0x1p31).unit("s"))
              .repeated(SLOTS));

  private static final Layout ACK =
      Layout.bigEndian(u8("subId").is(255), u8("ackId"), u8("ackSubId"));

  private ExtendedEphemerisMessages() {}

  static List<Declaration<Layout>> declarations() {
    return List.of(
        output(
            "56.1",
            "extendedEphemerisRequest",
            "The time, and the satellites that need an ephemeris (Table 3-97)",
            REQUEST),
        output(
            "56.2",
            "extendedEphemerisIntegrity",
            "Satellites whose predictions are unusable (Table 3-99)",
            INTEGRITY),
        output(
            "56.3",
            "ephemerisStatus",
            "The source and age of up to 12 ephemerides (Table 3-101)",
            STATUS),
        output(
            "56.4",
            "extendedEphemerisClockAdjustment",
            "Corrections to predicted satellite clocks (Table 3-102)",
            CLOCK_ADJUSTMENT),
        output(
            "56.38",
            "ephemerisExtension",
            "Data for which the manual gives no layout (Table 3-103)",
            Layout.bigEndian(u8("subId").is(38), bytesToEnd("data"))),
        output("56.255", "extendedEphemerisAck", "Acknowledges a MID 232 (Table 3-104)", ACK),
        input(
            "232.1",
            "setExtendedEphemeris",
            "Uploads predictions in SiRF's proprietary format (Table 2-65)",
            Layout.bigEndian(u8("subId").is(1), bytesToEnd("data"))),
        input(
            "232.2",
            "pollEphemerisStatus",
            "Asks for MID 56.3 on up to 12 satellites (Table 2-66)",
            Layout.bigEndian(u8("subId").is(2), prns("prns"))),
        input(
            "232.255",
            "extendedEphemerisDebug",
            "Sets proprietary debug flags (Table 2-67)",
            Layout.bigEndian(u8("subId").is(255), bytes("debugFlags", 4))),
        // The section is headed MID 56, but its table and its example both have the ID byte E8.
        output(
            "232.255",
            "extendedEphemerisDebugAck",
            "MID 56.255 under the ID that the manual prints (Table 3-104)",
            ACK));
  }

  private static Field prns(String name) {
    return numberSet(name, 4, 1);
  }
}
