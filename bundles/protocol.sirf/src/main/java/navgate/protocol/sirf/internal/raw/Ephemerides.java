package navgate.protocol.sirf.internal.raw;

import static navgate.codec.binary.Fields.bits;
import static navgate.codec.binary.Fields.flag;
import static navgate.codec.binary.Fields.reserved;
import static navgate.codec.binary.Fields.s16;
import static navgate.codec.binary.Fields.s32;
import static navgate.codec.binary.Fields.s8;
import static navgate.codec.binary.Fields.signed;
import static navgate.codec.binary.Fields.signedBits;
import static navgate.codec.binary.Fields.u16;
import static navgate.codec.binary.Fields.u32;
import static navgate.codec.binary.Fields.u8;
import static navgate.codec.binary.Fields.unsignedBits;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import navgate.api.bytes.ByteView;
import navgate.codec.binary.Layout;

/**
 * Unpacks subframes 1 to 3 by ICD-GPS-200 and under its symbols, to seconds, metres and radians.
 */
final class Ephemerides {
  private static final Layout CLOCK =
      Layout.bigEndian(
          bits(
              "word3",
              3,
              unsignedBits("week", 14, 10),
              unsignedBits("codesOnL2", 12, 2),
              unsignedBits("uraIndex", 8, 4),
              unsignedBits("health", 2, 6),
              unsignedBits("iodcHigh", 0, 2)),
          bits("word4", 3, flag("l2PDataOff", 23)),
          reserved(8),
          s8("tgd").per(0x1p31),
          u8("iodc"),
          u16("toc").times(16),
          s8("af2").per(0x1p55),
          s16("af1").per(0x1p43),
          bits("word10", 3, signedBits("af0", 2, 22).per(0x1p31)));

  private static final Layout ORBIT_SHAPE =
      Layout.bigEndian(
          u8("iode"),
          s16("crs").per(0x1p5),
          s16("deltaN").times(Math.PI).per(0x1p43),
          s32("m0").times(Math.PI).per(0x1p31),
          s16("cuc").per(0x1p29),
          u32("eccentricity").per(0x1p33),
          s16("cus").per(0x1p29),
          u32("sqrtA").per(0x1p19),
          u16("toe").times(16),
          bits("word10", 1, flag("extendedFitInterval", 7), unsignedBits("aodo", 2, 5).times(900)));

  private static final Layout ORBIT_PLANE =
      Layout.bigEndian(
          s16("cic").per(0x1p29),
          s32("omega0").times(Math.PI).per(0x1p31),
          s16("cis").per(0x1p29),
          s32("i0").times(Math.PI).per(0x1p31),
          s16("crc").per(0x1p5),
          s32("omega").times(Math.PI).per(0x1p31),
          signed("omegaDot", 3).times(Math.PI).per(0x1p43),
          u8("iode"),
          bits("word10", 2, signedBits("iDot", 2, 14).times(Math.PI).per(0x1p43)));

  private Ephemerides() {}

  /** Empty if the receiver has no ephemeris, or if its subframes are of different issues. */
  static Map<String, Object> unpack(Map<String, Object> fields) {
    List<Decoded> subframes = new Decoded(fields).groups("subframes");
    Decoded clock = read(CLOCK, subframes.get(0));
    Decoded shape = read(ORBIT_SHAPE, subframes.get(1));
    Decoded plane = read(ORBIT_PLANE, subframes.get(2));
    long issue = clock.integer("iodc");
    if (shape.number("sqrtA") == 0
        || shape.integer("iode") != issue
        || plane.integer("iode") != issue) {
      return Map.of();
    }
    Map<String, Object> elements = new LinkedHashMap<>();
    elements.put("prn", subframes.get(0).get("prn"));
    Stream.of(clock, shape, plane).forEach(page -> flatten(page.values(), elements));
    elements.put("iodc", (clock.group("word3").integer("iodcHigh") << 8) | issue);
    elements.keySet().removeAll(List.of("iodcHigh", "reserved1", "other"));
    return elements;
  }

  private static Decoded read(Layout page, Decoded subframe) {
    return new Decoded(page.read(ByteView.of(subframe.bytes("page"))));
  }

  private static void flatten(Map<?, ?> values, Map<String, Object> elements) {
    values.forEach(
        (name, value) -> {
          if (value instanceof Map<?, ?> parts) {
            flatten(parts, elements);
          } else {
            elements.put(String.valueOf(name), value);
          }
        });
  }
}
