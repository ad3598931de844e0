package navgate.simulator.internal.line;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import navgate.simulator.Uart;
import org.junit.jupiter.api.Test;

class BurstTest {
  private static final long MILLISECOND = 1_000_000;
  private static final Uart SENDER = Uart.at(10_000);

  @Test
  void takesTenBitTimesForAByte() {
    Burst burst = new Burst(new byte[] {1, 2, 3, 4}, SENDER, 0);
    assertThat(burst.advanceTo(MILLISECOND / 2, Optional.of(SENDER))).isEmpty();
    assertThat(burst.advanceTo(7 * MILLISECOND / 2, Optional.of(SENDER))).containsExactly(1, 2, 3);
    assertThat(burst.isOver()).isFalse();
    assertThat(burst.advanceTo(5 * MILLISECOND, Optional.of(SENDER))).containsExactly(4);
    assertThat(burst.isOver()).isTrue();
  }

  @Test
  void followsAHostThatChangesItsRateMidway() {
    Burst burst = new Burst(new byte[] {0x55, 2, 3, 4}, SENDER, 0);
    assertThat(burst.advanceTo(5 * MILLISECOND / 2, Optional.of(Uart.at(20_000)))).startsWith(0x66);
    assertThat(burst.advanceTo(5 * MILLISECOND, Optional.of(SENDER))).containsExactly(3, 4);
  }
}
