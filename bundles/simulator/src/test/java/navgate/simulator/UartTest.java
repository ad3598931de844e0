package navgate.simulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected bytes are worked out from the waveform, least significant bit first. */
class UartTest {
  private static String heard(String hex, Uart sender, Uart host) {
    return HexFormat.of().formatHex(host.receive(HexFormat.of().parseHex(hex), sender));
  }

  @ParameterizedTest
  @CsvSource({
    // The start bit covers the host's start bit and its bit 0.
    "ff, 4800, 9600, fe",
    // Low for 9 bit times: a break, and no edge follows.
    "00, 4800, 9600, 00",
    // 0 1010 1010 1 doubled: 0 01100110 0, then from the next edge 0 01100111 1.
    "55, 4800, 9600, 66e6",
    // The pulse has ended before the middle of the host's start bit.
    "ff, 19200, 4800, ''",
    // The host samples the sender's bit times 1, 3, 5, 7 (low), then 9 and later (high).
    "00, 9600, 4800, f8",
    // A rate that is 2 % off does no harm.
    "a0a20029, 9600, 9792, a0a20029"
  })
  void samplesAtItsOwnRate(String sent, int senderBaud, int hostBaud, String expected) {
    assertThat(heard(sent, Uart.at(senderBaud), Uart.at(hostBaud))).isEqualTo(expected);
  }

  @Test
  void readsTheParityOfSevenBitsAsTheTopBit() {
    // "$GP1" has 2, 4, 2 and 3 ones.
    assertThat(heard("24475031", new Uart(4800, Framing.SEVEN_E1), Uart.at(4800)))
        .isEqualTo("244750b1");
    assertThat(heard("24475031", new Uart(4800, Framing.SEVEN_O1), Uart.at(4800)))
        .isEqualTo("a4c7d031");
  }

  @Test
  void readsTheParityOfEightBitsAsTheStopBit() {
    assertThat(heard("24475031", new Uart(4800, Framing.EIGHT_E1), Uart.at(4800)))
        .isEqualTo("24475031");
  }

  @Test
  void dropsWrongParity() {
    assertThat(heard("24475031", Uart.at(4800), new Uart(4800, Framing.SEVEN_E1)))
        .isEqualTo("244750");
  }

  @Property(tries = 100, seed = "1")
  void equalSettingsLoseNothing(
      @ForAll byte[] bytes,
      @ForAll @IntRange(min = Uart.MIN_BAUD, max = Uart.MAX_BAUD) int baud,
      @ForAll Framing.Parity parity,
      @ForAll @IntRange(min = 1, max = 2) int stopBits) {
    Uart both = new Uart(baud, new Framing(8, parity, stopBits));
    assertThat(both.receive(bytes, both)).isEqualTo(bytes);
  }
}
