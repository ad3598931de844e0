package navgate.protocol.nmea.internal;

import navgate.api.report.Quality;
import navgate.codec.sentence.Column;
import navgate.codec.sentence.Cursor;
import org.jspecify.annotations.Nullable;

/** NMEA's ways to say what kind of fix there is. Null stands for none, or for an unknown kind. */
final class Qualities {
  /** Mode letters, from the best kind of fix to the worst. */
  private static final String MODES = "RFPDAEMS";

  private Qualities() {}

  /** The best of GNS's letters, of which each constellation has one. */
  static @Nullable Quality ofModes(Cursor sentence, Column modes) {
    for (int i = 0; i < MODES.length(); i++) {
      if (sentence.contains(modes, MODES.charAt(i))) {
        return ofMode(MODES.charAt(i));
      }
    }
    return null;
  }

  static @Nullable Quality ofIndicator(int indicator) {
    return switch (indicator) {
      case 1 -> Quality.GPS;
      case 2, 9 -> Quality.DGPS;
      case 3 -> Quality.PPS;
      case 4 -> Quality.RTK_FIXED;
      case 5 -> Quality.RTK_FLOAT;
      case 6 -> Quality.DEAD_RECKONING;
      case 7 -> Quality.MANUAL;
      case 8 -> Quality.SIMULATED;
      default -> null;
    };
  }

  static @Nullable Quality ofMode(char mode) {
    return switch (mode) {
      case 'A' -> Quality.GPS;
      case 'D' -> Quality.DGPS;
      case 'P' -> Quality.PPS;
      case 'R' -> Quality.RTK_FIXED;
      case 'F' -> Quality.RTK_FLOAT;
      case 'E' -> Quality.DEAD_RECKONING;
      case 'M' -> Quality.MANUAL;
      case 'S' -> Quality.SIMULATED;
      default -> null;
    };
  }
}
