package org.eclipse.kura.position;

public enum GNSSType {
  UNKNOWN,
  OTHER,
  BEIDOU,
  GALILEO,
  GLONASS,
  GPS,
  IRNSS,
  QZSS
}
