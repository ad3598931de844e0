package navgate.protocol.nmea.internal;

import static navgate.protocol.nmea.internal.SkySentences.GSA;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.Map;
import navgate.api.report.Constellation;
import navgate.api.report.Dop;
import navgate.api.report.FixMode;
import navgate.codec.sentence.Column;
import navgate.codec.sentence.Cursor;

/** The satellites in the fix, and its DOPs, from the GSA sentences of the latest cycle with any. */
final class ActiveSatellites {
  /** GSA may be sent less often than the fix, and in another cycle than GSV. */
  private static final int MAX_AGE_CYCLES = 5;

  private static final Column USED = GSA.column("used");
  private static final Column MODE = GSA.column("mode");
  private static final Column PDOP = GSA.column("pdop");
  private static final Column HDOP = GSA.column("hdop");
  private static final Column VDOP = GSA.column("vdop");
  private static final Column SYSTEM = GSA.column("system");

  private final BitSet used = new BitSet(Numbering.IDENTITIES);
  private final Map<Dop, Double> dops = new EnumMap<>(Dop.class);
  private double pdop = Double.NaN;
  private double hdop = Double.NaN;
  private double vdop = Double.NaN;
  private int age;

  void add(Cursor gsa) {
    if (age > 0) {
      clear();
    }
    if (gsa.integer(MODE) == FixMode.NO_FIX.number()) {
      return; // Its DOPs are placeholders such as 50.0 and 99.99.
    }
    Constellation named = Numbering.ofSentence(gsa.talker(), gsa.integer(SYSTEM));
    for (int slot = 0; slot < gsa.listLength(); slot++) {
      int prn = gsa.integer(USED, slot);
      if (Numbering.isPrn(prn)) {
        used.set(Numbering.identity(Numbering.system(named, prn), prn));
      }
    }
    pdop = pdop > 0 ? pdop : gsa.number(PDOP);
    hdop = hdop > 0 ? hdop : gsa.number(HDOP);
    vdop = vdop > 0 ? vdop : gsa.number(VDOP);
  }

  void endCycle() {
    if (++age > MAX_AGE_CYCLES) {
      clear();
    }
  }

  /** How many the present cycle's sentences have listed so far. */
  int countInCycle() {
    return age == 0 ? used.cardinality() : 0;
  }

  boolean includes(int identity) {
    return used.get(identity);
  }

  /** Valid until the next call. */
  Map<Dop, Double> dops() {
    dops.put(Dop.PDOP, pdop);
    dops.put(Dop.HDOP, hdop);
    dops.put(Dop.VDOP, vdop);
    return dops;
  }

  private void clear() {
    used.clear();
    pdop = hdop = vdop = Double.NaN;
    age = 0;
  }
}
