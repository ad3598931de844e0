package navgate.api.report;

/** A dilution of precision: geometric, position, horizontal, vertical or time. */
public enum Dop {
  GDOP,
  PDOP,
  HDOP,
  VDOP,
  TDOP
}
