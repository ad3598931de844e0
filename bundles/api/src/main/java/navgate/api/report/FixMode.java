package navgate.api.report;

/** How much of its position a receiver knows. */
public enum FixMode {
  NO_FIX(1),
  TWO_D(2),
  THREE_D(3);

  private final int number;

  FixMode(int number) {
    this.number = number;
  }

  /** The number that gpsd and NMEA use for this mode. */
  public int number() {
    return number;
  }
}
