package navgate.geodesy;

/** Degrees north and east, and metres above an ellipsoid. */
public record Geodetic(double lat, double lon, double height) {
  /** Speed over the ground and climb in metres a second; track in degrees, NaN when not moving. */
  public record Motion(double speed, double track, double climb) {}

  /** Turns an Earth-fixed velocity at this place into its local parts. */
  public Motion motion(Ecef velocity) {
    double sinLat = Math.sin(Math.toRadians(lat));
    double cosLat = Math.cos(Math.toRadians(lat));
    double sinLon = Math.sin(Math.toRadians(lon));
    double cosLon = Math.cos(Math.toRadians(lon));
    double outward = cosLon * velocity.x() + sinLon * velocity.y();
    double east = cosLon * velocity.y() - sinLon * velocity.x();
    double north = cosLat * velocity.z() - sinLat * outward;
    double speed = Math.sqrt(east * east + north * north);
    double track =
        speed < 1e-9 ? Double.NaN : (Math.toDegrees(Math.atan2(east, north)) + 360) % 360;
    return new Motion(speed, track, cosLat * outward + sinLat * velocity.z());
  }
}
