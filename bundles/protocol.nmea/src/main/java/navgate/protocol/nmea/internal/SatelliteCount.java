package navgate.protocol.nmea.internal;

import java.util.Arrays;
import navgate.api.protocol.FixPart;
import navgate.api.protocol.Observations;
import navgate.api.report.Measure;

/**
 * Corrects GGA's number of satellites, which the standard caps at 12 and which some receivers state
 * for each constellation apart: the highest count of an epoch is the true one.
 */
final class SatelliteCount {
  private static final int GGA_CAP = 12;
  private static final int MAX_COUNTS = 24;
  private static final int LEAST_RANK = 40;

  /** One for each count in an epoch. A later one outranks those before it, and every sentence. */
  private final FixPart[] corrections = new FixPart[MAX_COUNTS];

  private final Observations observations;
  private int counts;
  private int highest;

  SatelliteCount(Observations observations) {
    this.observations = observations;
    Arrays.setAll(corrections, i -> new FixPart("satsUsed", LEAST_RANK + i));
  }

  void beginEpoch() {
    counts = highest = 0;
  }

  /** Takes the count of a GGA or GNS that has a fix, and that of the GSA sentences before it. */
  void stated(int count, int listed) {
    if (highest == 0) {
      highest = count;
    } else {
      correct(Math.max(highest, count));
    }
    if (listed > 0) {
      listed(listed);
    }
  }

  /** Takes the number of satellites that the epoch's GSA sentences have listed so far. */
  void listed(int count) {
    if (highest >= GGA_CAP && count > highest) {
      correct(count);
    } else {
      counts++;
    }
  }

  private void correct(int count) {
    highest = count;
    if (counts < MAX_COUNTS) {
      observations.fix(
          corrections[counts++].begin(FixPart.Validity.UNSTATED).set(Measure.SATS_USED, count));
    }
  }
}
