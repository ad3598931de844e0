package navgate.api.report;

/** A satellite system. */
public enum Constellation {
  GPS("GPS"),
  SBAS("SBAS"),
  GLONASS("GLONASS"),
  GALILEO("Galileo"),
  BEIDOU("BeiDou"),
  QZSS("QZSS"),
  NAVIC("NavIC");

  private final String key;

  Constellation(String key) {
    this.key = key;
  }

  public String key() {
    return key;
  }
}
