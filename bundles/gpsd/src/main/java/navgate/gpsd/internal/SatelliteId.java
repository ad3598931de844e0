package navgate.gpsd.internal;

import navgate.api.report.Constellation;

/**
 * A satellite in gpsd's numbering. Receivers number each system their own way, while clients such
 * as Kura tell the system from the range that the PRN is in.
 */
record SatelliteId(int gnssid, int svid, int prn) {
  static SatelliteId of(Constellation system, int stated) {
    return switch (system) {
      case GPS -> inRange(0, 0, stated);
      case SBAS -> inRange(1, 0, stated <= 64 ? stated + 87 : stated);
      case GALILEO -> inRange(2, 300, stated % 100);
      case BEIDOU -> inRange(3, 400, stated % 100);
      case QZSS -> inRange(5, 192, stated > 192 ? stated - 192 : stated);
      case GLONASS -> inRange(6, 64, stated > 64 ? stated - 64 : stated);
      case NAVIC -> inRange(7, 0, stated);
    };
  }

  private static SatelliteId inRange(int gnssid, int base, int svid) {
    return new SatelliteId(gnssid, svid, base + svid);
  }
}
