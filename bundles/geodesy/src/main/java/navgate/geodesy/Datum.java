package navgate.geodesy;

/**
 * A local datum, as receivers define one: an ellipsoid, and a shift of its centre.
 *
 * @param name in lower case with hyphens, such as {@code tokyo-japan}
 * @param shift added to a point in this datum, it gives that point in WGS-84
 */
public record Datum(String name, Ellipsoid ellipsoid, Ecef shift) {

  public Geodetic toWgs84(Geodetic local) {
    Ecef point = ellipsoid.toEcef(local);
    return Ellipsoid.WGS84.toGeodetic(
        new Ecef(point.x() + shift.x(), point.y() + shift.y(), point.z() + shift.z()));
  }
}
