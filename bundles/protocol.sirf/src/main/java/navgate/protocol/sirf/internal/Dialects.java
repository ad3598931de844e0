package navgate.protocol.sirf.internal;

/** The firmware families whose messages differ, as settings and reports spell them. */
public final class Dialects {
  /** SiRF's own firmware, as in its reference manual. */
  public static final String SIRF_GSW = "sirf-gsw";

  /** The u-blox GPS-MS1 and GPS-PS1, on SiRFstar I. */
  public static final String UBLOX_MS1 = "ublox-ms1";

  /** The u-blox TIM, on SiRFstar II. */
  public static final String UBLOX_TIM = "ublox-tim";

  /** Axiom Navigation's receivers, on SiRFstar I. */
  public static final String AXIOM = "axiom";

  private Dialects() {}
}
