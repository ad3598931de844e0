package navgate.stream;

import java.util.Arrays;
import java.util.Optional;
import navgate.api.protocol.FixPart;
import navgate.api.protocol.Stamp;
import navgate.api.report.FixMode;
import navgate.api.report.Measure;
import navgate.api.report.Measures;
import navgate.api.report.Position;
import navgate.api.report.Quality;
import navgate.geodesy.Datum;
import navgate.geodesy.Datums;
import navgate.geodesy.Geodetic;
import navgate.geodesy.Geoid;
import org.jspecify.annotations.Nullable;

/** The parts of one fix, merged: for each thing stated, the message of the highest rank wins. */
@SuppressWarnings("EnumOrdinal") // The index never leaves this class.
final class Epoch {
  private static final Measure[] MEASURES = Measure.values();
  private static final int NO_RANK = Integer.MIN_VALUE;

  final StatedTime time = new StatedTime();
  private final Measures measures = new Measures();
  private final int[] ranks = new int[MEASURES.length];
  private boolean empty;
  private String protocol = "";
  private boolean hasVerdict;
  private boolean valid;
  private @Nullable FixMode mode;
  private @Nullable Quality quality;
  private @Nullable String datum;
  private int timeRank;
  private int dateRank;
  private int modeRank;
  private int qualityRank;

  Epoch() {
    clear();
  }

  void clear() {
    time.clear();
    measures.clear();
    empty = true;
    Arrays.fill(ranks, NO_RANK);
    timeRank = dateRank = modeRank = qualityRank = NO_RANK;
    hasVerdict = valid = false;
    mode = null;
    quality = null;
    datum = null;
  }

  boolean isEmpty() {
    return empty;
  }

  /** Whether some message has said that there is a fix, or that there is none. */
  boolean hasVerdict() {
    return hasVerdict;
  }

  boolean isValid() {
    return valid;
  }

  /** Merges a part, and says whether it told anything new. */
  boolean add(String partProtocol, FixPart part) {
    empty = false;
    boolean verdict = part.validity() != FixPart.Validity.UNSTATED;
    boolean news = addTime(part) || (verdict && !hasVerdict);
    if (verdict && !hasVerdict) {
      protocol = partProtocol;
    }
    hasVerdict |= verdict;
    if (part.validity() == FixPart.Validity.INVALID) {
      return (!valid && addMeasure(Measure.SATS_USED, part, NO_RANK + 1)) || news;
    }
    valid |= verdict;
    if (part.rank() > ranks[Measure.LAT.ordinal()] && isPlaced(part.measures())) {
      protocol = partProtocol;
      datum = part.datum();
    }
    for (Measure measure : MEASURES) {
      if (isPlaced(part.measures()) || (measure != Measure.LAT && measure != Measure.LON)) {
        news |= addMeasure(measure, part, part.rank());
      }
    }
    if (part.mode() != null && part.rank() > modeRank) {
      news = true;
      mode = part.mode();
      modeRank = part.rank();
    }
    if (part.quality() != null && part.rank() > qualityRank) {
      news |= quality != part.quality();
      quality = part.quality();
      qualityRank = part.rank();
    }
    return news;
  }

  private boolean addTime(FixPart part) {
    boolean hadDate = time.epochDay != Stamp.UNSTATED;
    // A message without a fix has the less trustworthy time, whatever its rank.
    int rank = part.validity() == FixPart.Validity.INVALID ? NO_RANK + 1 : part.rank();
    time.add(part.stamp(), rank > timeRank);
    if (part.stamp().epochDay() != Stamp.UNSTATED && rank > dateRank) {
      time.replaceDate(part.stamp());
      dateRank = rank;
    }
    if (part.stamp().isStated()) {
      timeRank = Math.max(timeRank, rank);
    }
    return !hadDate && time.epochDay != Stamp.UNSTATED;
  }

  private boolean addMeasure(Measure measure, FixPart part, int rank) {
    if (!part.measures().has(measure) || rank <= ranks[measure.ordinal()]) {
      return false;
    }
    double value = part.measures().get(measure);
    boolean news = value != measures.get(measure);
    measures.set(measure, value);
    ranks[measure.ordinal()] = rank;
    return news;
  }

  private static boolean isPlaced(Measures measures) {
    return measures.has(Measure.LAT) && measures.has(Measure.LON);
  }

  Position toPosition(Timekeeper.@Nullable Settled settled, String receiverDatum) {
    FixMode fixMode = fixMode();
    String unconverted = null;
    if (fixMode != FixMode.NO_FIX) {
      unconverted = convertFrom(datum != null ? datum : receiverDatum);
      completeAltitudes();
    }
    return Position.builder(protocol, fixMode, measures)
        .time(settled == null ? null : settled.time(), settled != null && settled.corrected())
        .quality(quality)
        .datum(unconverted)
        .build();
  }

  /** Moves the coordinates to WGS-84, or returns the datum's name if its shift is unknown. */
  private @Nullable String convertFrom(String name) {
    if (name.equals(FixPart.WGS84)) {
      return null;
    }
    Optional<Datum> local = Datums.named(name);
    if (local.isEmpty()) {
      return name;
    }
    boolean hasHeight = measures.has(Measure.ALT_HAE);
    double height = hasHeight ? measures.get(Measure.ALT_HAE) : 0;
    Geodetic place =
        local
            .get()
            .toWgs84(new Geodetic(measures.get(Measure.LAT), measures.get(Measure.LON), height));
    measures.set(Measure.LAT, place.lat()).set(Measure.LON, place.lon());
    measures.set(Measure.ALT_HAE, hasHeight ? place.height() : Double.NaN);
    return null;
  }

  private void completeAltitudes() {
    if (measures.has(Measure.ALT_HAE) == measures.has(Measure.ALT_MSL)) {
      return;
    }
    double separation = Geoid.separation(measures.get(Measure.LAT), measures.get(Measure.LON));
    if (measures.has(Measure.ALT_HAE)) {
      measures.set(Measure.ALT_MSL, measures.get(Measure.ALT_HAE) - separation);
    } else {
      measures.set(Measure.ALT_HAE, measures.get(Measure.ALT_MSL) + separation);
    }
  }

  private FixMode fixMode() {
    if (!valid || !isPlaced(measures)) {
      return FixMode.NO_FIX;
    }
    if (mode != null && mode != FixMode.NO_FIX) {
      return mode;
    }
    boolean hasAltitude = measures.has(Measure.ALT_HAE) || measures.has(Measure.ALT_MSL);
    boolean tooFewSatellites = measures.get(Measure.SATS_USED) == 3;
    return hasAltitude && !tooFewSatellites ? FixMode.THREE_D : FixMode.TWO_D;
  }
}
