package navgate.simulator.internal.world;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import navgate.geodesy.Ecef;
import navgate.geodesy.Geodetic;

/** An idealised GPS constellation: five satellites in each of six circular orbits. */
public final class Orbits {
  /** The receivers of the manuals all have this many. */
  public static final int CHANNELS = 12;

  private static final int PLANES = 6;
  private static final int SATELLITES = 30;
  private static final double RADIUS_METRES = 26_560_000;
  private static final double INCLINATION = Math.toRadians(55);
  private static final long SIDEREAL_DAY_MILLIS = 86_164_091;
  private static final int LOWEST_TRACKED = 3;

  private Orbits() {}

  /**
   * The highest satellites, by PRN, none in use yet. Signals grow with elevation, less {@code
   * lossDb}.
   */
  public static List<Channel> inView(Geodetic place, Instant time, int lossDb) {
    Horizon horizon = new Horizon(place);
    return IntStream.rangeClosed(1, SATELLITES)
        .mapToObj(prn -> track(prn, horizon.bearingOf(position(prn, time)), time, lossDb))
        .filter(channel -> channel.elevation() >= LOWEST_TRACKED)
        .sorted(Comparator.comparingInt(Channel::elevation).reversed())
        .limit(CHANNELS)
        .sorted(Comparator.comparingInt(Channel::prn))
        .toList();
  }

  private static Channel track(int prn, Horizon.Bearing bearing, Instant time, int lossDb) {
    int elevation = (int) bearing.elevation();
    double fading = 1.5 * Math.sin(time.getEpochSecond() / 7.0 + prn);
    int cn0 = (int) (34 + 15 * Math.sin(Math.toRadians(elevation)) + fading) - lossDb;
    return new Channel(prn, (int) bearing.azimuth(), elevation, cn0, false);
  }

  /** A satellite goes round twice while the Earth turns once. */
  private static Ecef position(int prn, Instant time) {
    double earthTurns =
        Math.floorMod(time.toEpochMilli(), SIDEREAL_DAY_MILLIS) / (double) SIDEREAL_DAY_MILLIS;
    double node = 2 * Math.PI * (prn % PLANES / (double) PLANES - earthTurns);
    double fromNode = 2 * Math.PI * (prn / (double) SATELLITES + 2 * earthTurns);
    double along = RADIUS_METRES * Math.cos(fromNode);
    double across = RADIUS_METRES * Math.sin(fromNode);
    double acrossInEquator = across * Math.cos(INCLINATION);
    return new Ecef(
        along * Math.cos(node) - acrossInEquator * Math.sin(node),
        along * Math.sin(node) + acrossInEquator * Math.cos(node),
        across * Math.sin(INCLINATION));
  }
}
