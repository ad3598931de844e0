package navgate.protocol.sirf.internal;

import java.util.List;
import navgate.api.report.Antenna;
import navgate.api.report.Hardware;

/** What u-blox's antenna supervisor reports, in MID 100 and in {@code $PSRF161} alike. */
public final class AntennaStatus {
  public static final int MAX_AGC = 63;

  /** Indexed by status code. */
  private static final List<Antenna> STATES =
      List.of(Antenna.OK, Antenna.OPEN, Antenna.SHORT, Antenna.OFF, Antenna.PASSIVE);

  /** It is stated every epoch. Facts are immutable, so threads may race to fill this. */
  private static final Hardware[] MADE = new Hardware[STATES.size() * (MAX_AGC + 1)];

  private AntennaStatus() {}

  /** The names of the status codes from zero up, for message tables. */
  public static String[] names() {
    return STATES.stream().map(Antenna::toString).toArray(String[]::new);
  }

  /** The antenna's state, then the gain. A value that the manual does not list is left out. */
  public static Hardware toHardware(int code, int agc) {
    if (code < 0 || code >= STATES.size() || agc < 0 || agc > MAX_AGC) {
      return factsOf(code, agc);
    }
    int index = code * (MAX_AGC + 1) + agc;
    if (MADE[index] == null) {
      MADE[index] = factsOf(code, agc);
    }
    return MADE[index];
  }

  private static Hardware factsOf(int code, int agc) {
    Hardware facts = Hardware.UNKNOWN;
    if (code >= 0 && code < STATES.size()) {
      facts = facts.with(Hardware.ANTENNA, STATES.get(code));
    }
    if (agc >= 0 && agc <= MAX_AGC) {
      facts = facts.with(Hardware.AGC, agc);
    }
    return facts;
  }
}
