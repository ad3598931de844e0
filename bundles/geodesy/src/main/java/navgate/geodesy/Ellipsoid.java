package navgate.geodesy;

/** A model of the Earth's shape, by its equatorial radius in metres and its inverse flattening. */
public record Ellipsoid(double semiMajorAxis, double inverseFlattening) {
  public static final Ellipsoid WGS84 = new Ellipsoid(6_378_137, 298.257223563);

  public Ecef toEcef(Geodetic place) {
    double lat = Math.toRadians(place.lat());
    double lon = Math.toRadians(place.lon());
    double sin = Math.sin(lat);
    double normal = semiMajorAxis / Math.sqrt(1 - eccentricitySquared() * sin * sin);
    double fromAxis = (normal + place.height()) * Math.cos(lat);
    return new Ecef(
        fromAxis * Math.cos(lon),
        fromAxis * Math.sin(lon),
        (normal * (1 - eccentricitySquared()) + place.height()) * sin);
  }

  /**
   * Bowring's method, which never divides by the cosine of the latitude and so holds at the poles.
   * The Earth's centre, which receivers send for "unknown", gives NaN.
   */
  public Geodetic toGeodetic(Ecef point) {
    double e2 = eccentricitySquared();
    double ratio = 1 - 1 / inverseFlattening;
    double fromAxis = Math.sqrt(point.x() * point.x() + point.y() * point.y());
    double up = point.z();
    double out = fromAxis * ratio * ratio;
    for (int step = 0; step < 2; step++) {
      double length = Math.sqrt(up * up * ratio * ratio + out * out);
      double sinReduced = up * ratio / length;
      double cosReduced = out / length;
      up = point.z() + e2 * semiMajorAxis / ratio * sinReduced * sinReduced * sinReduced;
      out = fromAxis - e2 * semiMajorAxis * cosReduced * cosReduced * cosReduced;
    }
    double length = Math.sqrt(up * up + out * out);
    double sin = up / length;
    double height =
        fromAxis * out / length + point.z() * sin - semiMajorAxis * Math.sqrt(1 - e2 * sin * sin);
    return new Geodetic(
        Math.toDegrees(Math.atan2(up, out)),
        Math.toDegrees(Math.atan2(point.y(), point.x())),
        height);
  }

  private double eccentricitySquared() {
    double flattening = 1 / inverseFlattening;
    return flattening * (2 - flattening);
  }
}
