package navgate.protocol.sirf.internal.raw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Optional;
import navgate.api.bytes.ByteView;
import navgate.protocol.sirf.internal.Examples;
import navgate.protocol.sirf.internal.SirfProtocol;
import navgate.stream.Catalogs;
import navgate.stream.Plugins;
import org.junit.jupiter.api.Test;

class RawTrackerSeriesTest {
  private static final double LIGHT_MILLISECOND = 299_792.458;

  private final Catalogs stream = new Catalogs(Plugins.of(new SirfProtocol()));

  /** A locked channel on a 2 ms loop, with its code at the start of a chip. */
  private Map<String, Object> sample(int prn, int sentMillis, int tag, int doppler, int interval) {
    String payload =
        "05 00000001 %04x 003f %08x %04x 0000 00000000 %08x %08x %08x 0000 %s 0000 %04x 0001"
            .formatted(
                prn,
                sentMillis / 20,
                sentMillis % 20,
                doppler * 1024,
                tag,
                100 * 1024,
                "2d".repeat(10),
                interval);
    return stream
        .describe("sirf", ByteView.of(Examples.frame(payload)), Optional.empty())
        .orElseThrow()
        .derived();
  }

  @Test
  void startsAt70MillisecondsAndBringsChannelsToOneTime() {
    assertThat((double) sample(7, 500_000, 9000, 0, 1000).get("pseudorange"))
        .isCloseTo(70 * LIGHT_MILLISECOND, within(0.05));

    // Sampled 11 ms later, 75 ms after it was sent. One radian in 2 ms is 15.143 m/s.
    Map<String, Object> second = sample(9, 500_006, 9011, 1, 1000);
    assertThat((double) second.get("receiverTime")).isCloseTo(500.070, within(1e-9));
    assertThat((double) second.get("pseudorange"))
        .isCloseTo(75 * LIGHT_MILLISECOND - 15.143 * 0.010, within(0.01));

    assertThat((double) sample(7, 500_999, 10_000, 0, 1000).get("pseudorange"))
        .isCloseTo(71 * LIGHT_MILLISECOND, within(0.05));
  }

  @Test
  void sumsTheCarrierUntilItBreaks() {
    assertThat(sample(7, 0, 1000, 0, 1000))
        .contains(entry("carrierPhase", 100.0), entry("carrierRestarted", true));
    assertThat(sample(7, 0, 2000, 0, 1000))
        .contains(entry("carrierPhase", 200.0), entry("carrierRestarted", false));
    assertThat(sample(7, 0, 3000, 0, 400)).doesNotContainKey("carrierPhase");
    assertThat(sample(7, 0, 4000, 0, 1000)).containsEntry("carrierPhase", 100.0);
  }
}
