package navgate.simulator.internal.world;

import navgate.geodesy.Ecef;
import navgate.geodesy.Ellipsoid;
import navgate.geodesy.Geodetic;

/** The axes east, north and up at one place. */
public final class Horizon {
  private final Ecef origin;
  private final Ecef east;
  private final Ecef north;
  private final Ecef up;

  /** Degrees clockwise from north, and above the horizon. */
  record Bearing(double azimuth, double elevation) {}

  public Horizon(Geodetic place) {
    double lat = Math.toRadians(place.lat());
    double lon = Math.toRadians(place.lon());
    origin = Ellipsoid.WGS84.toEcef(place);
    east = new Ecef(-Math.sin(lon), Math.cos(lon), 0);
    north = new Ecef(-Math.sin(lat) * Math.cos(lon), -Math.sin(lat) * Math.sin(lon), Math.cos(lat));
    up = new Ecef(Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat));
  }

  /** The place so many metres along each axis. */
  public Geodetic placeAt(double eastward, double northward, double upward) {
    Ecef offset = vector(eastward, northward, upward);
    return Ellipsoid.WGS84.toGeodetic(
        new Ecef(origin.x() + offset.x(), origin.y() + offset.y(), origin.z() + offset.z()));
  }

  /** A local vector in Earth-fixed axes. */
  public Ecef vector(double eastward, double northward, double upward) {
    return new Ecef(
        eastward * east.x() + northward * north.x() + upward * up.x(),
        eastward * east.y() + northward * north.y() + upward * up.y(),
        eastward * east.z() + northward * north.z() + upward * up.z());
  }

  Bearing bearingOf(Ecef target) {
    Ecef sight =
        new Ecef(target.x() - origin.x(), target.y() - origin.y(), target.z() - origin.z());
    double eastward = dot(sight, east);
    double northward = dot(sight, north);
    return new Bearing(
        (Math.toDegrees(Math.atan2(eastward, northward)) + 360) % 360,
        Math.toDegrees(Math.atan2(dot(sight, up), Math.hypot(eastward, northward))));
  }

  private static double dot(Ecef a, Ecef b) {
    return a.x() * b.x() + a.y() * b.y() + a.z() * b.z();
  }
}
