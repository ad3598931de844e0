package navgate.api.report;

/** How a fix was obtained. */
public enum Quality {
  /** From satellites of any constellation, uncorrected. */
  GPS("gps"),
  DGPS("dgps"),
  /** From the Precise Positioning Service. */
  PPS("pps"),
  RTK_FIXED("rtkFixed"),
  RTK_FLOAT("rtkFloat"),
  DEAD_RECKONING("deadReckoning"),
  MANUAL("manual"),
  SIMULATED("simulated");

  private final String key;

  Quality(String key) {
    this.key = key;
  }

  public String key() {
    return key;
  }
}
