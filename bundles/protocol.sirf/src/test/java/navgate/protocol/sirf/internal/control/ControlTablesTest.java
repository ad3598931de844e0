package navgate.protocol.sirf.internal.control;

import static navgate.protocol.sirf.internal.Dialects.AXIOM;
import static navgate.protocol.sirf.internal.Dialects.SIRF_GSW;
import static navgate.protocol.sirf.internal.Dialects.UBLOX_MS1;
import static navgate.protocol.sirf.internal.Dialects.UBLOX_TIM;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import navgate.api.bytes.ByteView;
import navgate.api.message.InvalidMessageException;
import navgate.api.message.Message;
import navgate.codec.DeclaredCatalog;
import navgate.codec.Envelope;
import navgate.protocol.sirf.internal.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class ControlTablesTest {
  private static final DeclaredCatalog CATALOG =
      new DeclaredCatalog("sirf", new BarePayload(), ControlTables.declarations());

  /** Each row of the file is a payload and all its values, in the order of the manual's table. */
  @ParameterizedTest
  @CsvFileSource(resources = "payloads.txt", delimiter = '|')
  void decodesToTheManualsValues(String dialects, String payload, String name, String values)
      throws InvalidMessageException {
    for (String dialect : dialects.split(" ", -1)) {
      Message message = Examples.decode(dialect, payload);
      assertThat(message.name()).isEqualTo(name);
      assertThat(message.fields()).hasToString(values);
      assertThat(message.wire()).doesNotContainKey("outOfRange");
      assertThat(message.wire().getOrDefault("dialect", dialect)).isEqualTo(dialect);
    }
  }

  @Test
  void defaultsFillWhatIsLeftOut() throws InvalidMessageException {
    assertEncodes(
        AXIOM,
        "initialize",
        Map.of("reset", Map.of("clearMemory", true)),
        "80" + "00".repeat(22) + "0C 04");
    assertEncodes(
        SIRF_GSW,
        "switchToNmea",
        Map.of("baud", 9600),
        "81 02 0101 0001 0101 0501 0101 0001 0001 0001 0001 0001 2580");
    assertEncodes(
        SIRF_GSW, "setNavigationMode", Map.of(), "88 0000 04 0000 0000 00 00 00 00 00 00");
    assertEncodes(
        UBLOX_TIM, "setNavigationMode", Map.of(), "88 01 01 04 01 01 0000 00 00 00 00 00 00");
    assertEncodes(UBLOX_MS1, "setSerialPort", Map.of("baud", 9600), "86 00002580 08 01 00 00");
    assertEncodes(SIRF_GSW, "setDgpsSource", Map.of("source", "rtcm"), "85 02 00000000 00");
    assertEncodes(SIRF_GSW, "setSbas", Map.of("flags", Map.of()), "AA 00 01 00 00 00");
    assertEncodes(AXIOM, "setTricklePower", Map.of("dutyCycle", 20), "97 0000 00C8 000000C8");
    assertEncodes(UBLOX_TIM, "setLowPowerAcquisition", Map.of(), "A7 00007530 0001D4C0 00000708");
  }

  @Test
  void neverGuessesADialectThatDecidesTheBytes() {
    Message toNmea = Message.named("sirf", "setProtocol", Map.of("protocol", "nmea"));
    assertThatThrownBy(() -> CATALOG.encode(toNmea, Optional.empty()))
        .hasMessageContaining("set the dialect");
    assertThatThrownBy(() -> CATALOG.encode(toNmea, Optional.of(UBLOX_MS1)))
        .hasMessageContaining("not in dialect");
  }

  @Test
  void refusesTheObsoleteUartMessageWhereItWouldEraseTheLog() {
    Message obsolete = Message.named("sirf", "obsoleteUartSetUp", Map.of("data", "ff"));
    assertThatThrownBy(() -> CATALOG.encode(obsolete, Optional.of(UBLOX_TIM)))
        .hasMessageContaining("not in dialect");
  }

  @Test
  void refusesADatumPastTheTable() {
    Message datum = Message.named("sirf", "setDatum", Map.of("datum", 219));
    assertThatThrownBy(() -> CATALOG.encode(datum, Optional.of(UBLOX_TIM)))
        .hasMessageContainingAll("datum", "218");
  }

  private static void assertEncodes(
      String dialect, String name, Map<String, Object> fields, String payload)
      throws InvalidMessageException {
    assertThat(CATALOG.encode(Message.named("sirf", name, fields), Optional.of(dialect)))
        .asHexString()
        .isEqualTo(payload.replace(" ", ""));
  }

  /** Writes the ID and payload with no frame around them. */
  private static final class BarePayload implements Envelope {
    @Override
    public Packet open(ByteView frame) {
      throw new UnsupportedOperationException("only encodes");
    }

    @Override
    public byte[] seal(Packet packet) {
      return HexFormat.of()
          .parseHex("%02x%s".formatted(Integer.parseInt(packet.id()), packet.payload()));
    }
  }
}
