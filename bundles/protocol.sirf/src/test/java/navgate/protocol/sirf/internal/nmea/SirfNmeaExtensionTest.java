package navgate.protocol.sirf.internal.nmea;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import navgate.api.bytes.ByteView;
import navgate.api.message.InvalidMessageException;
import navgate.api.message.Message;
import navgate.api.protocol.Decoder;
import navgate.api.protocol.ProtocolExtension;
import navgate.api.report.Antenna;
import navgate.api.report.Hardware;
import navgate.testkit.RecordedObservations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SirfNmeaExtensionTest {
  /** The TIM manual's example, with its misprinted checksum put right. */
  private static final String EXAMPLE = "$PSRF161,01,63*25";

  private final ProtocolExtension extension =
      ServiceLoader.load(ProtocolExtension.class).findFirst().orElseThrow();
  private final RecordedObservations recorder = new RecordedObservations();

  @Test
  void reportsTheAntennaAndRecognisesTheFirmware() {
    assertThat(decode(EXAMPLE)).isEqualTo(Decoder.Outcome.KNOWN);
    assertThat(recorder.seen())
        .containsExactly(
            "ublox-tim", Hardware.of(Hardware.ANTENNA, Antenna.OPEN).with(Hardware.AGC, 63));
  }

  @Test
  void reportsNothingOfOtherOrShortSentences() {
    assertThat(decode("$PSRF1610,01,63")).isEqualTo(Decoder.Outcome.UNKNOWN);
    assertThat(decode("$PSRF161,01")).isEqualTo(Decoder.Outcome.DAMAGED);
    assertThat(recorder.seen()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"$PSRFTXTVersion GSW3.2.2_3.1 *00", "$PSRFTXT,Version:GSW3.2.2_3.1"})
  void reportsTheVersionInTheBanner(String line) {
    assertThat(decode("$PSRFTXTCHNL: 12*5F")).isEqualTo(Decoder.Outcome.KNOWN);
    assertThat(decode(line)).isEqualTo(Decoder.Outcome.KNOWN);
    assertThat(recorder.seen())
        .containsExactly("sirf-gsw", Hardware.of(Hardware.FIRMWARE, "GSW3.2.2_3.1"));
  }

  @Test
  void encodesTheExample() throws InvalidMessageException {
    Message status = Message.named("nmea", "hardwareStatus", Map.of("antenna", "open", "agc", 63));
    assertThat(extension.catalog().encode(status, Optional.empty()))
        .asString(US_ASCII)
        .isEqualTo(EXAMPLE + "\r\n");
  }

  private Decoder.Outcome decode(String sentence) {
    return extension.newDecoder(recorder).decode(ByteView.of(sentence.getBytes(US_ASCII)));
  }
}
