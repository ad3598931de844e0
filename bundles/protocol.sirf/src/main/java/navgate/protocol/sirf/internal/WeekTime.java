package navgate.protocol.sirf.internal;

import navgate.geodesy.GpsTime;

/** Compares GPS times in milliseconds, ignoring the week, of which MID 2 has only ten bits. */
final class WeekTime {
  /** MID 2 and 4 cut their time to 10 ms. */
  static final int SAME_EPOCH_MILLIS = 15;

  private WeekTime() {}

  /** The shorter way from one time to another, negative if that is backwards. */
  static int between(long from, long to) {
    long half = GpsTime.MILLIS_PER_WEEK / 2;
    return (int) (Math.floorMod(to - from + half, GpsTime.MILLIS_PER_WEEK) - half);
  }

  static boolean isSameEpoch(long one, long other) {
    return Math.abs(between(one, other)) <= SAME_EPOCH_MILLIS;
  }
}
