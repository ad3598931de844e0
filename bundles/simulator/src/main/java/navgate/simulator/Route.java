package navgate.simulator;

import java.time.Instant;
import java.util.List;
import navgate.geodesy.Geodetic;
import navgate.simulator.internal.world.Horizon;

/**
 * An endless drive around a few blocks of a town on a gentle slope. Where the vehicle is depends on
 * the time alone, so a test can compare any report with {@link #at}.
 */
public final class Route {
  /** The metres by which sea level is taken to lie above the ellipsoid, everywhere. */
  public static final double GEOID_SEPARATION = 47;

  /** Metres of height gained for each metre northwards. */
  private static final double SLOPE = 0.01;

  private static final int INTEGRATION_STEPS = 400;

  /** It turns by 180 degrees in all, so driving it twice closes the lap. */
  private static final List<Leg> HALF_LAP =
      List.of(
          new Leg(5, 0, 0, 0),
          new Leg(10, 0, 14, 0),
          new Leg(20, 14, 14, 0),
          new Leg(5, 14, 5, 0),
          new Leg(5, 5, 5, 90),
          new Leg(12, 5, 22, 0),
          new Leg(25, 22, 22, -30),
          new Leg(10, 22, 6, 0),
          new Leg(7, 6, 6, 120),
          new Leg(6, 6, 11, 0),
          new Leg(15, 11, 11, 0),
          new Leg(7, 11, 0, 0));

  private static final long HALF_LAP_MILLIS =
      1000L * HALF_LAP.stream().mapToInt(Leg::seconds).sum();

  /** The route of a receiver that was given none, in Munich. */
  public static final Route DEFAULT = from(new Geodetic(48.137, 11.575, 566), 0);

  private final Horizon depot;
  private final double firstTrack;
  private final long headStartMillis;

  /**
   * A vehicle's state at one time.
   *
   * @param speed metres a second over the ground
   * @param track degrees clockwise from north; while stopped, where the vehicle points
   * @param climb metres a second upwards
   */
  public record Point(Geodetic place, double speed, double track, double climb) {
    public double altMsl() {
      return place.height() - GEOID_SEPARATION;
    }
  }

  /** A stretch over which speed, in metres a second, and track, in degrees, change evenly. */
  private record Leg(int seconds, double fromSpeed, double toSpeed, double turn) {}

  private Route(Geodetic depot, int variant) {
    this.depot = new Horizon(depot);
    firstTrack = Math.floorMod(variant * 137L, 360);
    headStartMillis = variant * 41_000L;
  }

  /** Each {@code variant} leaves the depot in another direction and at another time. */
  public static Route from(Geodetic depot, int variant) {
    return new Route(depot, variant);
  }

  public Point at(Instant time) {
    long millis = Math.floorMod(time.toEpochMilli() + headStartMillis, 2 * HALF_LAP_MILLIS);
    Vehicle vehicle = new Vehicle(firstTrack);
    for (int i = 0; millis > 0; i++) {
      Leg leg = HALF_LAP.get(i % HALF_LAP.size());
      vehicle.drive(leg, Math.min(millis / 1000.0, leg.seconds));
      millis -= 1000L * leg.seconds;
    }
    return new Point(
        depot.placeAt(vehicle.east, vehicle.north, SLOPE * vehicle.north),
        vehicle.speed,
        (vehicle.track + 360) % 360,
        SLOPE * vehicle.speed * Math.cos(Math.toRadians(vehicle.track)));
  }

  private static final class Vehicle {
    double east;
    double north;
    double speed;
    double track;

    Vehicle(double track) {
      this.track = track;
    }

    void drive(Leg leg, double seconds) {
      double acceleration = (leg.toSpeed - leg.fromSpeed) / leg.seconds;
      double turnRate = leg.turn / leg.seconds;
      int steps = leg.turn == 0 ? 1 : INTEGRATION_STEPS;
      double step = seconds / steps;
      for (int i = 0; i < steps; i++) {
        double midway = (i + 0.5) * step;
        double distance = (leg.fromSpeed + acceleration * midway) * step;
        double direction = Math.toRadians(track + turnRate * midway);
        east += distance * Math.sin(direction);
        north += distance * Math.cos(direction);
      }
      speed = Math.max(0, leg.fromSpeed + acceleration * seconds);
      track += turnRate * seconds;
    }
  }
}
