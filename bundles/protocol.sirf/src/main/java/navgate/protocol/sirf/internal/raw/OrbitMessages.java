package navgate.protocol.sirf.internal.raw;

import static navgate.codec.Declaration.input;
import static navgate.codec.Declaration.output;
import static navgate.codec.binary.Fields.bits;
import static navgate.codec.binary.Fields.bytes;
import static navgate.codec.binary.Fields.flag;
import static navgate.codec.binary.Fields.group;
import static navgate.codec.binary.Fields.reserved;
import static navgate.codec.binary.Fields.u16;
import static navgate.codec.binary.Fields.u8;
import static navgate.codec.binary.Fields.unsignedBits;
import static navgate.protocol.sirf.internal.Dialects.AXIOM;
import static navgate.protocol.sirf.internal.Dialects.SIRF_GSW;
import static navgate.protocol.sirf.internal.Dialects.UBLOX_MS1;
import static navgate.protocol.sirf.internal.Dialects.UBLOX_TIM;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Field;
import navgate.codec.binary.Layout;

/** Almanacs and ephemerides. Their pages stay as broadcast; the orbital elements are derived. */
final class OrbitMessages {
  private static final int SATELLITES = 32;
  private static final Field PRN = u8("prn").range(1, SATELLITES);

  /** Words 3 to 10 of a subframe, without parity. */
  private static final Field PAGE = bytes("page", 24);

  private static final Field TELEMETRY = u8("telemetry").orElse(0);
  private static final Field HANDOVER =
      bits(
          "handover",
          3,
          unsignedBits("nextSubframeTime", 7, 17).times(6).unit("s"),
          flag("alert", 6),
          flag("antiSpoof", 5),
          unsignedBits("subframeId", 2, 3));

  private static final Field WEEK_AND_STATUS =
      bits("header", 2, unsignedBits("week", 6, 10), flag("good", 0));
  private static final Field CHECKSUM = u16("checksum");

  private static final Field SUBFRAMES =
      group("subframes", u16("prn"), TELEMETRY, HANDOVER, PAGE).repeated(3);

  private OrbitMessages() {}

  /**
   * Axiom's SiRFstar I keeps the handover word where later chips keep a week and a checksum. The
   * GPS-MS1 manual gives no packing; it has the same chip, so the same is assumed.
   */
  static List<Declaration<Layout>> declarations() {
    return List.of(
        output(
                "14",
                "almanac",
                "One satellite's almanac (Table 3-49)",
                Layout.bigEndian(PRN, WEEK_AND_STATUS, PAGE, CHECKSUM))
            .only(SIRF_GSW, UBLOX_TIM)
            .deriving(Almanacs::ofOne),
        output(
                "14",
                "almanac",
                "One satellite's almanac (Axiom Table 1.42)",
                Layout.bigEndian(PRN, TELEMETRY, HANDOVER, PAGE))
            .only(AXIOM, UBLOX_MS1)
            .deriving(Almanacs::ofOne),
        output(
                "14",
                "almanacs",
                "Every satellite's almanac (GPS-MS1 Table 1.42)",
                everySatellite(PRN, TELEMETRY, HANDOVER, PAGE))
            .only(UBLOX_MS1)
            .deriving(Almanacs::ofAll),
        output(
                "15",
                "ephemeris",
                "One satellite's ephemeris (Table 3-51)",
                Layout.bigEndian(PRN, SUBFRAMES))
            .deriving(Ephemerides::unpack),
        input(
                "130",
                "setAlmanac",
                "Uploads the almanacs of PRN 1 to 32 (Table 2-10)",
                everySatellite(WEEK_AND_STATUS, PAGE, CHECKSUM))
            .only(SIRF_GSW, UBLOX_TIM)
            .deriving(Almanacs::ofAll),
        input(
                "130",
                "setAlmanac",
                "Uploads the almanacs of PRN 1 to 32 (Axiom Table 1.6)",
                everySatellite(TELEMETRY, HANDOVER, PAGE))
            .only(AXIOM, UBLOX_MS1)
            .deriving(Almanacs::ofAll),
        input("146", "pollAlmanac", "Asks for MID 14 (Table 2-31)", Layout.bigEndian(reserved(1))),
        input(
            "147",
            "pollEphemeris",
            "Asks for MID 15, with PRN 0 for all satellites (Table 2-32)",
            Layout.bigEndian(u8("prn").range(0, SATELLITES).orElse(0), reserved(1))),
        input(
                "149",
                "setEphemeris",
                "Uploads one satellite's ephemeris (Table 2-34)",
                Layout.bigEndian(SUBFRAMES))
            .deriving(Ephemerides::unpack));
  }

  private static Layout everySatellite(Field... entry) {
    return Layout.bigEndian(group("satellites", entry).repeated(SATELLITES));
  }
}
