package navgate.protocol.sirf.internal.raw;

import static navgate.codec.binary.Fields.bits;
import static navgate.codec.binary.Fields.s16;
import static navgate.codec.binary.Fields.signed;
import static navgate.codec.binary.Fields.signedBits;
import static navgate.codec.binary.Fields.u16;
import static navgate.codec.binary.Fields.u8;
import static navgate.codec.binary.Fields.unsigned;
import static navgate.codec.binary.Fields.unsignedBits;

import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navgate.api.bytes.ByteView;
import navgate.codec.binary.Layout;

/** Unpacks almanac pages by ICD-GPS-200, to seconds, metres and radians. */
final class Almanacs {
  private static final double REFERENCE_INCLINATION = 0.3 * Math.PI;

  /** Around the 5153.6 of a GPS orbit. */
  private static final double LEAST_SQRT_A = 5000;

  private static final double MOST_SQRT_A = 5300;

  private static final Layout PAGE =
      Layout.bigEndian(
          bits("id", 1, unsignedBits("prn", 0, 6)),
          u16("eccentricity").per(0x1p21),
          u8("toa").times(0x1p12),
          s16("inclination").times(Math.PI).per(0x1p19),
          s16("omegaDot").times(Math.PI).per(0x1p38),
          u8("health"),
          unsigned("sqrtA", 3).per(0x1p11),
          signed("omega0", 3).times(Math.PI).per(0x1p23),
          signed("omega", 3).times(Math.PI).per(0x1p23),
          signed("m0", 3).times(Math.PI).per(0x1p23),
          bits(
              "clock",
              3,
              signedBits("af0High", 16, 8),
              signedBits("af1", 5, 11).per(0x1p38),
              unsignedBits("af0Low", 2, 3)));

  private Almanacs() {}

  static Map<String, Object> ofOne(Map<String, Object> fields) {
    Decoded entry = new Decoded(fields);
    return elements(entry.integer("prn"), entry);
  }

  /** Leaves out the satellites that have no almanac. */
  static Map<String, Object> ofAll(Map<String, Object> fields) {
    List<Decoded> entries = new Decoded(fields).groups("satellites");
    return Map.of(
        "satellites",
        IntStream.range(0, entries.size())
            .mapToObj(i -> elements(i + 1L, entries.get(i)))
            .filter(elements -> !elements.isEmpty())
            .toList());
  }

  /** Empty unless the page holds an orbit of this satellite. */
  private static Map<String, Object> elements(long prn, Decoded entry) {
    byte[] page = entry.bytes("page");
    return Stream.of(page, firstHalfSwapped(page))
        .map(bytes -> PAGE.read(ByteView.of(bytes)))
        .filter(values -> isOrbitOf(prn, new Decoded(values)))
        .findFirst()
        .map(values -> assemble(prn, values, entry))
        .orElse(Map.of());
  }

  /** Table 3-50 has the first six 16-bit words low byte first; the TIM's example does not. */
  private static byte[] firstHalfSwapped(byte[] page) {
    byte[] swapped = page.clone();
    for (int i = 0; i < page.length / 2; i++) {
      swapped[i] = page[i ^ 1];
    }
    return swapped;
  }

  private static boolean isOrbitOf(long prn, Decoded page) {
    double sqrtA = page.number("sqrtA");
    return page.group("id").integer("prn") == prn && sqrtA > LEAST_SQRT_A && sqrtA < MOST_SQRT_A;
  }

  private static Map<String, Object> assemble(long prn, Map<String, Object> values, Decoded entry) {
    Decoded page = new Decoded(values);
    Decoded clock = page.group("clock");
    Map<String, Object> elements = new LinkedHashMap<>();
    elements.put("prn", prn);
    elements.putAll(values);
    elements.keySet().removeAll(List.of("id", "clock"));
    elements.put("inclination", REFERENCE_INCLINATION + page.number("inclination"));
    elements.put("af0", (clock.integer("af0High") * 8 + clock.integer("af0Low")) * 0x1p-20);
    elements.put("af1", clock.number("af1"));
    if (entry.values().containsKey("checksum")) {
      elements.put("checksumValid", checksum(entry) == entry.integer("checksum"));
    }
    return elements;
  }

  /** The sum of the 13 words before it. */
  private static long checksum(Decoded entry) {
    Decoded header = entry.group("header");
    long sum = (header.integer("week") << 6) + (header.isSet("good") ? 1 : 0);
    if (header.values().containsKey("other")) {
      sum += header.integer("other");
    }
    ByteBuffer words = ByteBuffer.wrap(entry.bytes("page"));
    while (words.hasRemaining()) {
      sum += words.getShort();
    }
    return sum & 0xFFFF;
  }
}
