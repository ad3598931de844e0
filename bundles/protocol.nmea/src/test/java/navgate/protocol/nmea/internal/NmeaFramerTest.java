package navgate.protocol.nmea.internal;

import static navgate.protocol.nmea.internal.Examples.GGA;
import static navgate.protocol.nmea.internal.Examples.bytes;
import static navgate.protocol.nmea.internal.Examples.sentence;
import static org.assertj.core.api.Assertions.assertThat;

import navgate.api.protocol.Framer;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NmeaFramerTest {
  private static final String UNCHECKED = "$GPGSA,A,1,,,,";

  private final Framer framer = new NmeaFramer();

  @Test
  void aSentenceEndsWithItsChecksum() {
    assertThat(framer.scan(bytes(GGA + GGA), false)).isEqualTo(GGA.length());
    assertThat(framer.isChecksummed(bytes(GGA))).isTrue();
    assertThat(framer.scan(bytes("$PSRF108*2e"), false)).isEqualTo(11);
    assertThat(framer.scan(bytes(sentence("AIVDM,1").replace('$', '!')), false)).isEqualTo(11);
    assertThat(framer.scan(bytes(GGA.replace("*18", "*19")), false)).isEqualTo(Framer.DAMAGED);
  }

  @Test
  void checksumsAreOptionalUntilOneIsSeen() {
    assertThat(framer.scan(bytes(UNCHECKED + "\r"), false)).isEqualTo(UNCHECKED.length());
    assertThat(framer.isChecksummed(bytes(UNCHECKED))).isFalse();
    framer.scan(bytes(GGA), false);
    assertThat(framer.scan(bytes(UNCHECKED + "\r"), false)).isEqualTo(Framer.DAMAGED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        UNCHECKED,
        UNCHECKED + "*3",
        UNCHECKED + "$GP",
        "$GPGSA\r",
        "$GP1SA,1\r",
        "$GPGS,1\r",
        "$GPGSAA,1\r",
        "$PA1,1\r",
        "!AIVDM,1\r",
        "$GPGSA,~\r",
        "$GPGSA,\u00e9\r"
      })
  void refusesNoiseAndCutOffLines(String text) {
    assertThat(framer.scan(bytes(text), true)).isNegative();
  }

  @Test
  void aSentenceCanHave1024Characters() {
    assertThat(framer.scan(bytes(sentence("PXYZ," + "1".repeat(1015))), false)).isEqualTo(1024);
    assertThat(framer.scan(bytes(sentence("PXYZ," + "1".repeat(1016))), false))
        .isEqualTo(Framer.DAMAGED);
    assertThat(framer.scan(bytes("$PXYZ," + "1".repeat(1019)), false)).isEqualTo(Framer.DAMAGED);
  }

  @Property(seed = "2", tries = 500)
  void anAnswerHoldsWhateverFollows(
      @ForAll @Chars({'G', 'P', ',', '*', '5', '6', '\r', '$'}) @StringLength(max = 12)
          String rest) {
    String text = "$GPGGA" + rest;
    int whole = new NmeaFramer().scan(bytes(text), true);
    for (int length = 1; length <= text.length(); length++) {
      assertThat(new NmeaFramer().scan(bytes(text.substring(0, length)), false))
          .isIn(Framer.NEED_MORE, whole);
    }
  }
}
