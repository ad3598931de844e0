package navgate.protocol.sirf.internal;

import static navgate.protocol.sirf.internal.TrackerMessages.MEASURED;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import navgate.api.bytes.ByteView;
import navgate.api.protocol.Observations;
import navgate.api.protocol.Stamp;
import navgate.api.report.Constellation;
import navgate.api.report.Dop;
import navgate.api.report.Satellite;
import navgate.codec.binary.Reader;
import org.jspecify.annotations.Nullable;

/**
 * Makes a sky of MID 4. Which satellites are used, and the DOPs, are in navigation messages that
 * usually follow it, so it waits for the end of its epoch.
 */
final class SkyMapping {
  /** Navigation messages can be set to come this seldom. */
  private static final int MAX_SOLUTION_AGE_MILLIS = 30_000;

  private static final Reader WEEK = MEASURED.reader("week");
  private static final Reader TIME_OF_WEEK = MEASURED.reader("timeOfWeek");
  private static final Reader PRN = MEASURED.reader("channels.prn");
  private static final Reader AZIMUTH = MEASURED.reader("channels.azimuth");
  private static final Reader ELEVATION = MEASURED.reader("channels.elevation");
  private static final Reader CN0 = MEASURED.reader("channels.cn0");

  private final Observations observations;
  private final Solution solution = new Solution();
  private final Solution untimed = new Solution();
  private final Stamp stamp = new Stamp();
  private int solutionTime = Stamp.UNSTATED;
  private @Nullable ByteView held;

  SkyMapping(Observations observations) {
    this.observations = observations;
  }

  void tracker(ByteView payload) {
    release();
    held = ByteView.of(payload.copy());
    stamp.gpsTime(WEEK.integer(payload), 10 * TIME_OF_WEEK.raw(payload));
    if (solutionTime != Stamp.UNSTATED
        && Math.abs(WeekTime.between(solutionTime, stamp.millisOfWeek()))
            > MAX_SOLUTION_AGE_MILLIS) {
      solution.clear();
      solutionTime = Stamp.UNSTATED;
    }
  }

  /** The solution to which a message with this GPS time adds. */
  Solution solutionAt(Stamp epoch) {
    int time = epoch.millisOfWeek();
    if (!WeekTime.isSameEpoch(time, stamp.millisOfWeek())) {
      release();
    }
    if (!WeekTime.isSameEpoch(time, solutionTime)) {
      solution.clear();
      solutionTime = time;
    }
    return solution;
  }

  /** Where MID 98 puts its DOPs. It has no GPS time, so they go to the next sky. */
  Solution untimed() {
    return untimed;
  }

  void release() {
    ByteView payload = held;
    if (payload != null) {
      held = null;
      Map<Dop, Double> dops = solution.dops();
      dops.putAll(untimed.dops());
      untimed.clear();
      observations.sky(stamp, dops, satellites(payload));
    }
  }

  private List<Satellite> satellites(ByteView payload) {
    ByteView wholeChannels =
        new ByteView().wrap(payload, 0, payload.length() - MEASURED.leftOver(payload));
    List<Satellite> satellites = new ArrayList<>();
    for (int channel = 0; PRN.isIn(wholeChannels, channel); channel++) {
      int prn = PRN.integer(payload, channel);
      if (prn != 0) {
        satellites.add(
            Satellite.of(
                prn,
                systemOf(prn),
                AZIMUTH.value(payload, channel),
                ELEVATION.value(payload, channel),
                meanCn0(payload, channel),
                solution.uses(prn)));
      }
    }
    return satellites;
  }

  private static double meanCn0(ByteView payload, int channel) {
    double sum = 0;
    for (int sample = 0; sample < TrackerMessages.CN0_SAMPLES; sample++) {
      sum += (double) CN0.raw(payload, channel, sample);
    }
    return sum / TrackerMessages.CN0_SAMPLES;
  }

  private static @Nullable Constellation systemOf(int prn) {
    if (prn <= 32) {
      return Constellation.GPS;
    }
    if (prn >= 65 && prn <= 96) {
      return Constellation.GLONASS;
    }
    return prn >= 120 && prn <= 158 ? Constellation.SBAS : null;
  }
}
