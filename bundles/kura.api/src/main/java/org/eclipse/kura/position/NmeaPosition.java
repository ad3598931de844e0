package org.eclipse.kura.position;

public class NmeaPosition {
  private final double latitude;
  private final double longitude;
  private final double altitude;
  private final double speed;
  private final double track;
  private final int fixQuality;
  private final int nrSatellites;
  private final double dop;
  private final double pdop;
  private final double hdop;
  private final double vdop;
  private final int fixMode;
  private final char validFix;
  private final char latitudeHemisphere;
  private final char longitudeHemisphere;

  public NmeaPosition(
      double latitude,
      double longitude,
      double altitude,
      double speed,
      double track,
      int fixQuality,
      int nrSatellites,
      double dop,
      double pdop,
      double hdop,
      double vdop,
      int fixMode,
      char validFix,
      char latitudeHemisphere,
      char longitudeHemisphere) {
    this.latitude = latitude;
    this.longitude = longitude;
    this.altitude = altitude;
    this.speed = speed;
    this.track = track;
    this.fixQuality = fixQuality;
    this.nrSatellites = nrSatellites;
    this.dop = dop;
    this.pdop = pdop;
    this.hdop = hdop;
    this.vdop = vdop;
    this.fixMode = fixMode;
    this.validFix = validFix;
    this.latitudeHemisphere = latitudeHemisphere;
    this.longitudeHemisphere = longitudeHemisphere;
  }

  public double getLatitude() {
    return latitude;
  }

  public double getLongitude() {
    return longitude;
  }

  public double getAltitude() {
    return altitude;
  }

  public double getSpeed() {
    return speed;
  }

  public double getTrack() {
    return track;
  }

  public int getFixQuality() {
    return fixQuality;
  }

  public int getNrSatellites() {
    return nrSatellites;
  }

  public double getDOP() {
    return dop;
  }

  public double getPDOP() {
    return pdop;
  }

  public double getHDOP() {
    return hdop;
  }

  public double getVDOP() {
    return vdop;
  }

  public int get3Dfix() {
    return fixMode;
  }

  public char getValidFix() {
    return validFix;
  }

  public char getLatitudeHemisphere() {
    return latitudeHemisphere;
  }

  public char getLongitudeHemisphere() {
    return longitudeHemisphere;
  }
}
