package navgate.autodetect;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Estimates a sender's rate from bytes received at a higher one. A UART that runs six times too
 * fast samples each of the sender's bits six times, so every run of equal bits is a multiple of six
 * long. At nine times or more, even one low bit outlasts a character and only zeros arrive.
 */
final class PulseWidths {
  private static final int SAMPLES_PER_CHARACTER = 9;
  private static final int ENOUGH_RUNS = 16;
  private static final int ENOUGH_ZEROS = 12;
  private static final int MORE_ZEROS_THAN_A_FRAME = 200;
  private static final double AGREEMENT = 0.9;

  /** How many runs of each length were seen from edge to edge. */
  private final int[] runs = new int[SAMPLES_PER_CHARACTER];

  private int runCount;
  private int bytes;
  private int zeros;

  void add(byte[] heard, int count) {
    for (int i = 0; i < count; i++) {
      bytes++;
      zeros += heard[i] == 0 ? 1 : 0;
      int samples = (heard[i] & 0xFF) << 1; // The start bit comes first, and is low.
      int length = 1;
      for (int bit = 1; bit < SAMPLES_PER_CHARACTER; bit++, length++) {
        if ((samples >> bit & 1) != (samples >> (bit - 1) & 1)) {
          runs[length]++;
          runCount++;
          length = 0;
        }
      }
    }
  }

  /** Binary frames can hold long runs of zeros at the right rate too, but none starts with one. */
  boolean isOnlyZeros(boolean fromStartOfBurst) {
    return zeros >= (fromStartOfBurst ? ENOUGH_ZEROS : MORE_ZEROS_THAN_A_FRAME)
        && zeros >= 0.99 * bytes;
  }

  /** The slowest of the rates that explains the runs, if one is at most half the host's. */
  Optional<Integer> senderRate(int hostRate, List<Integer> rates) {
    return rates.stream()
        .filter(
            rate ->
                runCount >= ENOUGH_RUNS
                    && 2 * rate <= hostRate
                    && explains((double) hostRate / rate))
        .min(Comparator.naturalOrder());
  }

  private boolean explains(double samplesPerBit) {
    int agreeing = 0;
    for (int length = 1; length < runs.length; length++) {
      long bits = Math.max(1, Math.round(length / samplesPerBit));
      agreeing += Math.abs(length - bits * samplesPerBit) < 0.75 ? runs[length] : 0;
    }
    return agreeing >= AGREEMENT * runCount;
  }
}
