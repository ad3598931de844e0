package navgate.protocol.sirf.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import navgate.api.report.Dop;

/** What the navigation messages of one epoch say about the sky: satellites used, and DOPs. */
@SuppressWarnings("EnumOrdinal") // An array spares the path to a position from boxing.
final class Solution {
  private final BitSet used = new BitSet();
  private final double[] dops = new double[Dop.values().length];

  void clear() {
    used.clear();
    Arrays.fill(dops, 0);
  }

  void use(int prn) {
    used.set(prn);
  }

  boolean uses(int prn) {
    return used.get(prn);
  }

  void state(Dop kind, double value) {
    dops[kind.ordinal()] = value;
  }

  /** For MID 2, whose DOP depends on the firmware: any other message's is preferred. */
  void suggest(Dop kind, double value) {
    if (dops[kind.ordinal()] == 0) {
      state(kind, value);
    }
  }

  Map<Dop, Double> dops() {
    Map<Dop, Double> stated = new EnumMap<>(Dop.class);
    for (Dop kind : Dop.values()) {
      if (dops[kind.ordinal()] > 0) {
        stated.put(kind, dops[kind.ordinal()]);
      }
    }
    return stated;
  }
}
