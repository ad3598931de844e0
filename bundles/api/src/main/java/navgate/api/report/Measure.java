package navgate.api.report;

/** A number that a position can hold, with its JSON name, its precision and its possible range. */
public enum Measure {
  /** Degrees north. */
  LAT("lat", 9, -90, 90),
  /** Degrees east. */
  LON("lon", 9, -180, 180),
  /** Metres above the ellipsoid. */
  ALT_HAE("altHAE", 4, -1e5, 1e8),
  /** Metres above mean sea level. */
  ALT_MSL("altMSL", 4, -1e5, 1e8),
  /** Metres a second over the ground. */
  SPEED("speed", 3, 0, 1e5),
  /** Degrees clockwise from true north. */
  TRACK("track", 4, 0, 360),
  /** Metres a second upwards. */
  CLIMB("climb", 3, -1e5, 1e5),
  /** The receiver's estimate of its horizontal error, in metres. */
  EPH("eph", 3, 1e-4, 1e7),
  /** The receiver's estimate of its vertical error, in metres. */
  EPV("epv", 3, 1e-4, 1e7),
  HDOP("hdop", 2, 0.01, 1000),
  SATS_USED("satsUsed", 0, 0, 255);

  private final String key;
  private final int decimals;
  private final double min;
  private final double max;

  Measure(String key, int decimals, double min, double max) {
    this.key = key;
    this.decimals = decimals;
    this.min = min;
    this.max = max;
  }

  public String key() {
    return key;
  }

  public int decimals() {
    return decimals;
  }

  /** False for NaN, and for a receiver's ways to say "unknown", such as a DOP of zero. */
  public boolean admits(double value) {
    return value >= min && value <= max;
  }
}
