package navgate.api.report;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A complete view of the satellites. A DOP of NaN or zero counts as unknown and is dropped. */
public record Sky(Optional<UtcTime> time, Map<Dop, Double> dops, List<Satellite> satellites)
    implements Report {

  private static final Dop[] KINDS = Dop.values();

  public Sky {
    Map<Dop, Double> known = new EnumMap<>(Dop.class);
    for (Dop kind : KINDS) {
      Double dop = dops.get(kind);
      if (dop != null && Measure.HDOP.admits(dop)) {
        known.put(kind, dop);
      }
    }
    dops = Collections.unmodifiableMap(known);
    satellites = List.copyOf(satellites);
  }

  @Override
  public String type() {
    return "sky";
  }
}
