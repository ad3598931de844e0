package navgate.protocol.nmea.internal;

import static navgate.protocol.nmea.internal.SkySentences.GSV;

import navgate.api.protocol.FixPart;
import navgate.api.protocol.Observations;
import navgate.api.protocol.Stamp;
import navgate.api.report.Constellation;
import navgate.codec.sentence.Column;
import navgate.codec.sentence.Cursor;
import org.jspecify.annotations.Nullable;

/**
 * Makes one view of a cycle's GSV and GSA sentences. GSV comes in numbered series, one for each
 * constellation and signal, and nothing says which series is the last. So a view is held until the
 * cycle ends: the time changes, a series comes round again, or the line goes quiet.
 */
final class SkyAssembler {
  private static final int MAX_SERIES = 64;
  private static final Column SENTENCES = GSV.column("sentences");
  private static final Column SENTENCE = GSV.column("sentence");
  private static final Column SIGNAL = GSV.column("signal");

  private final Observations observations;
  private final Stamp presentEpoch = new Stamp();
  private final ActiveSatellites active = new ActiveSatellites();
  private final SatellitesInView view = new SatellitesInView();

  /** The view's series so far, each as its talker, signal and leading system. */
  private final int[] series = new int[MAX_SERIES];

  private int seriesCount;

  /** The sentence that would continue the latest series; zero once that is complete. */
  private int expected;

  private int expectedTotal;
  private int expectedTalker;
  private boolean hasGap;

  /** Until a sentence with a time or a GSV has come, the stream may have begun within a view. */
  private boolean justJoined = true;

  /** The first sentence with a time field in this cycle; null after a quiet line. */
  private @Nullable FixPart opener;

  private int cycleTime = Stamp.UNSTATED;

  SkyAssembler(Observations observations) {
    this.observations = observations;
  }

  /** Told of each sentence that has a time field, even an empty one. */
  @SuppressWarnings("ReferenceEquality") // There is one part for each kind of sentence.
  void timed(FixPart part, int epochTime) {
    justJoined = false;
    int time = part.stamp().isStated() ? epochTime : Stamp.UNSTATED;
    if (opener == null) {
      opener = part;
      if (hasGap && expected == 0) {
        publish(); // The end of a view that was joined midway must not spoil the next.
      }
    } else if (time == Stamp.UNSTATED ? part == opener : time != cycleTime) {
      endCycle();
      opener = part;
    }
    cycleTime = time == Stamp.UNSTATED ? cycleTime : time;
  }

  void gsa(Cursor sentence) {
    active.add(sentence);
  }

  /** How many satellites this cycle's GSA sentences have listed so far. */
  int usedInCycle() {
    return active.countInCycle();
  }

  /** Says whether the sentence was well formed. */
  boolean gsv(Cursor sentence) {
    int total = sentence.integer(SENTENCES);
    int number = sentence.integer(SENTENCE);
    if (total == 0) {
      return true; // One way to say that there is nothing to list yet.
    }
    if (number < 1 || number > total) {
      hasGap = true;
      return false;
    }
    // The signal is no part of this: some firmware runs one series across all signals.
    if (number != expected || total != expectedTotal || sentence.talker() != expectedTalker) {
      beginSeries(sentence, number);
    }
    hasGap |= !view.add(sentence);
    expected = number == total ? 0 : number + 1;
    expectedTotal = total;
    expectedTalker = sentence.talker();
    return true;
  }

  void pause() {
    if (opener != null || seriesCount > 0) {
      endCycle();
    }
    opener = null;
  }

  private void beginSeries(Cursor sentence, int number) {
    int key = seriesKey(sentence);
    if (number == 1 && hasSeries(key)) {
      publish();
      active.endCycle();
    }
    hasGap |= justJoined && !opensView(sentence);
    justJoined = false;
    hasGap |= number != 1 || expected != 0 || seriesCount == MAX_SERIES;
    if (seriesCount < MAX_SERIES) {
      series[seriesCount++] = key;
    }
  }

  /** Receivers list the first signal of GPS before all else. */
  private static boolean opensView(Cursor sentence) {
    Constellation system = SatellitesInView.leadingSystem(sentence);
    return (system == Constellation.GPS || system == Constellation.SBAS)
        && sentence.integer(SIGNAL) <= 1;
  }

  /** Some receivers list GLONASS in a second series under GP, without a signal. */
  private static int seriesKey(Cursor sentence) {
    boolean glonass = SatellitesInView.leadingSystem(sentence) == Constellation.GLONASS;
    return sentence.talker() << 16 | (sentence.integer(SIGNAL) & 0xFF) << 1 | (glonass ? 1 : 0);
  }

  private boolean hasSeries(int key) {
    for (int i = 0; i < seriesCount; i++) {
      if (series[i] == key) {
        return true;
      }
    }
    return false;
  }

  /** An unfinished series lives on: at a low baud rate it can be spread over several cycles. */
  private void endCycle() {
    if (expected == 0 || hasGap) {
      publish();
    }
    active.endCycle();
  }

  /** Reports the view if it is complete, and starts the next. */
  private void publish() {
    if (seriesCount > 0 && expected == 0 && !hasGap) {
      observations.sky(presentEpoch, active.dops(), view.satellites(active));
    }
    view.clear();
    seriesCount = expected = 0;
    hasGap = false;
  }
}
