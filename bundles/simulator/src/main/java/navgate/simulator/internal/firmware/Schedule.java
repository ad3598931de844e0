package navgate.simulator.internal.firmware;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * How often each message is sent. Periods count epochs, which are the manuals' seconds at 1 Hz. No
 * two protocols share a message ID.
 */
final class Schedule {
  /** As in SiRF's firmware, which keeps a line at 4800 baud from being always busy. */
  private static final int EPOCHS_PER_SKY = 5;

  private final Map<String, Integer> periods = new HashMap<>(Map.of("GSV", EPOCHS_PER_SKY));
  private final Set<String> enabled =
      new HashSet<>(
          Set.of(
              "GGA", "GSA", "GSV", "RMC", "PSRF161", "PRWIZCH", "2", "4", "41", "100", "1000",
              "1002", "1003"));

  /** A period of 0 stops the message. */
  void set(String id, int period) {
    setPeriod(id, period);
    enable(id, period > 0);
  }

  void setPeriod(String id, int period) {
    periods.put(id, Math.max(1, period));
  }

  void enable(String id, boolean on) {
    if (on) {
      enabled.add(id);
    } else {
      enabled.remove(id);
    }
  }

  boolean isDue(String id, long epoch) {
    return enabled.contains(id) && epoch % periods.getOrDefault(id, 1) == 0;
  }
}
