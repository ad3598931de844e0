package navgate.protocol.sirf.internal.raw;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Recovers the data bits of MID 8. Each 32-bit word holds the last two parity bits of the word
 * before, 24 data bits and 6 parity bits, and may arrive inverted as a whole.
 */
final class Subframes {
  private static final int PARITY_BITS = 6;
  private static final int DATA_MASK = 0x3FFF_FFC0;
  private static final int PREVIOUS_D30 = 1 << 30;
  private static final int HANDOVER_WORD = 2;
  private static final int SUBFRAME_SECONDS = 6;

  /** The bits that D25 to D30 each sum, by the parity equations of ICD-GPS-200. */
  private static final int[] PARITY_MASKS = {
    0xBB1F_3480, 0x5D8F_9A40, 0xAEC7_CD00, 0x5763_E680, 0x6BB1_F340, 0x8B7A_89C0
  };

  private Subframes() {}

  static Map<String, Object> unpack(Map<String, Object> fields) {
    List<Integer> data = new ArrayList<>();
    List<Long> failed = new ArrayList<>();
    for (long received : new Decoded(fields).integers("words")) {
      // Satellites invert the data after a D30 of one, so this undoes either inversion.
      int word = (int) ((received & PREVIOUS_D30) == 0 ? received : received ^ DATA_MASK);
      data.add((word & DATA_MASK) >>> PARITY_BITS);
      if (!hasValidParity(word)) {
        failed.add((long) data.size());
      }
    }
    Map<String, Object> derived = new LinkedHashMap<>();
    derived.put(
        "data",
        data.stream()
            .map(word -> HexFormat.of().toHexDigits(word, 6))
            .collect(Collectors.joining()));
    derived.put("parityValid", failed.isEmpty());
    derived.put("failedWords", List.copyOf(failed));
    if (!failed.contains((long) HANDOVER_WORD)) {
      long handover = data.get(HANDOVER_WORD - 1);
      derived.put("subframeId", (handover >> 2) & 7);
      derived.put("nextSubframeTime", (handover >> 7) * SUBFRAME_SECONDS);
    }
    return derived;
  }

  private static boolean hasValidParity(int word) {
    int parity = 0;
    for (int mask : PARITY_MASKS) {
      parity = (parity << 1) | (Integer.bitCount(word & mask) & 1);
    }
    return parity == (word & ((1 << PARITY_BITS) - 1));
  }
}
