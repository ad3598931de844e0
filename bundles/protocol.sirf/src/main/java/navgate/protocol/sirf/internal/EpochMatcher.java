package navgate.protocol.sirf.internal;

import java.time.Instant;
import navgate.api.protocol.FixPart;
import navgate.api.protocol.Observations;
import navgate.api.protocol.Stamp;
import navgate.api.report.Measure;
import navgate.geodesy.GpsTime;
import org.jspecify.annotations.Nullable;

/**
 * Gives MID 98 the GPS time of its epoch. It states only UTC, by a leap count that may be stale or
 * missing, so at face value it would become a second position some seconds from the first.
 *
 * <p>It belongs with the MID 2 or 41 before it, with the one after it, or with neither. The
 * coordinates tell which when the receiver moves; otherwise the leap count last found does, and
 * failing that the order of arrival. Times here are milliseconds of the GPS week.
 */
final class EpochMatcher {
  private static final int NONE = Integer.MIN_VALUE;
  private static final int MAX_LEAP_MILLIS = 60_000;

  /** The distance to assume of an earlier epoch that was not seen: one cycle, with a margin. */
  private static final int UNSEEN_EPOCH_MILLIS = 1500;

  /** About two metres. MID 2 rounds each axis to a metre. */
  private static final double SAME_PLACE_DEGREES = 2e-5;

  private final Observations observations;

  private int lastTime = NONE;
  private double lastLat = Double.NaN;
  private double lastLon = Double.NaN;

  /** Whether the last epoch with GPS time still lacks its MID 98, and its burst is not over. */
  private boolean lastIsOpen;

  private @Nullable FixPart held;
  private boolean seenUtc;
  private boolean leapCorrected;
  private int leapMillis = NONE;

  EpochMatcher(Observations observations) {
    this.observations = observations;
  }

  /** Passes on the part of a MID 2 or 41. */
  void withGpsTime(FixPart part) {
    int time = part.stamp().millisOfWeek();
    if (time != Stamp.UNSTATED) {
      if (lastTime == NONE || !WeekTime.isSameEpoch(time, lastTime)) {
        FixPart waiting = held;
        lastIsOpen = waiting == null || !releaseBefore(waiting, part);
        lastTime = time;
        lastLat = lastLon = Double.NaN;
      }
      if (part.validity() == FixPart.Validity.VALID && FixPart.WGS84.equals(part.datum())) {
        lastLat = part.measures().get(Measure.LAT);
        lastLon = part.measures().get(Measure.LON);
      }
    }
    observations.fix(part);
  }

  /** Passes on the part of a MID 98, or holds it until {@link #release} at the latest. */
  void withUtc(FixPart part, boolean corrected) {
    if (!part.stamp().isStated()) {
      observations.fix(part);
      return;
    }
    if (corrected != leapCorrected) {
      leapCorrected = corrected;
      leapMillis = NONE;
    }
    held = part;
    boolean alone = seenUtc && lastTime == NONE;
    seenUtc = true;
    if (alone || isSurelyOfLastEpoch(part)) {
      release();
    }
  }

  /** Passes on a MID 98 that can wait no longer for a later message. */
  void release() {
    FixPart waiting = held;
    if (waiting != null) {
      if (lastIsOpen) {
        learnLeap(waiting, lastTime);
      }
      lastIsOpen = false;
      passOn(waiting);
    }
  }

  void pause() {
    release();
    lastIsOpen = false;
    lastLat = lastLon = Double.NaN;
  }

  private boolean isSurelyOfLastEpoch(FixPart part) {
    return lastIsOpen
        && leapMillis != NONE
        && WeekTime.isSameEpoch(expectedTime(part), lastTime)
        && isAt(part, lastLat, lastLon);
  }

  /** Decides between the epochs on either side, and says whether the later one got the MID 98. */
  private boolean releaseBefore(FixPart waiting, FixPart next) {
    int nextTime = next.stamp().millisOfWeek();
    if (!hasOwnEpoch(waiting, nextTime)) {
      learnLeap(waiting, belongsToLast(waiting, next) ? lastTime : nextTime);
    }
    passOn(waiting);
    return WeekTime.isSameEpoch(expectedTime(waiting), nextTime);
  }

  private boolean belongsToLast(FixPart waiting, FixPart next) {
    boolean atLast = isAt(waiting, lastLat, lastLon);
    boolean atNext =
        isAt(waiting, next.measures().get(Measure.LAT), next.measures().get(Measure.LON));
    boolean nextIsPlaced =
        next.validity() == FixPart.Validity.VALID && FixPart.WGS84.equals(next.datum());
    if (atLast != atNext && nextIsPlaced) {
      return atLast;
    }
    boolean expectedNext =
        leapMillis != NONE
            && WeekTime.isSameEpoch(expectedTime(waiting), next.stamp().millisOfWeek());
    return lastIsOpen && !expectedNext;
  }

  /** Whether it falls between the two, as when its MID 2 was lost or is sent less often. */
  private boolean hasOwnEpoch(FixPart waiting, int nextTime) {
    if (lastIsOpen && leapMillis == NONE) {
      return false;
    }
    int gap = lastTime == NONE ? UNSEEN_EPOCH_MILLIS : WeekTime.between(lastTime, nextTime);
    int ahead = WeekTime.between(expectedTime(waiting), nextTime);
    return ahead > WeekTime.SAME_EPOCH_MILLIS && ahead < gap - WeekTime.SAME_EPOCH_MILLIS;
  }

  /** Takes the leap count from a pairing, unless no leap count could explain the two times. */
  private void learnLeap(FixPart part, int gpsTime) {
    int difference = WeekTime.between(statedMillis(part), gpsTime);
    int whole = 1000 * Math.round(difference / 1000f);
    if (WeekTime.isSameEpoch(difference, whole) && whole >= 0 && whole <= MAX_LEAP_MILLIS) {
      leapMillis = whole;
    }
  }

  private void passOn(FixPart part) {
    held = null;
    if (leapMillis != NONE || !leapCorrected) {
      long time = expectedTime(part);
      part.stamp().gpsTime((int) (time / GpsTime.MILLIS_PER_WEEK), time % GpsTime.MILLIS_PER_WEEK);
    }
    observations.fix(part);
  }

  /** The part's GPS time since week 0, by the best leap count at hand. */
  private long expectedTime(FixPart part) {
    long stated = statedMillis(part);
    if (leapMillis != NONE) {
      return stated + leapMillis;
    }
    return leapCorrected
        ? GpsTime.fromUtc(Instant.ofEpochMilli(stated + GpsTime.FIRST_DAY * GpsTime.MILLIS_PER_DAY))
        : stated;
  }

  private static long statedMillis(FixPart part) {
    Stamp stamp = part.stamp();
    return (stamp.epochDay() - GpsTime.FIRST_DAY) * GpsTime.MILLIS_PER_DAY + stamp.millisOfDay();
  }

  private static boolean isAt(FixPart part, double lat, double lon) {
    double north = part.measures().get(Measure.LAT) - lat;
    double east = (part.measures().get(Measure.LON) - lon) * Math.cos(Math.toRadians(lat));
    return north * north + east * east < SAME_PLACE_DEGREES * SAME_PLACE_DEGREES;
  }
}
