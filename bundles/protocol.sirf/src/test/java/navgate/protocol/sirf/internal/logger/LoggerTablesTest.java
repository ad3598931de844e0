package navgate.protocol.sirf.internal.logger;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import navgate.api.message.InvalidMessageException;
import navgate.api.message.Message;
import navgate.protocol.sirf.internal.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The examples of the TIM manual. */
class LoggerTablesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      7A 03 0000 00010000 40050000 00010000 | logSectorInfo | {sector=3, size=65536, address=1074069504, free=65536}
      7B 02 | logErased | {sector=2}
      7C 03 07 40050000 4005FFFF 40058000 00008000 | logInfo | {firstSector=3, lastSector=7, firstAddress=1074069504, lastAddress=1074135039, usedAddress=1074102272, usedSize=32768}
      7D 0084 | logConfig | {flags={enabled=false, debugMessages=false, diagnostics=true, blinkLed=true}}
      B6 01 | eraseLog | {sector=1}
      B6 FE | eraseLog | {sector=all}
      B6 FF | eraseLog | {sector=allUsed}
      B8 00000100 | readLog | {address=256}
      BA 01 | pollLogSectorInfo | {sector=1}
      BB | pollLogInfo | {}
      BC 0003 | setLogConfig | {flags={enabled=true, debugMessages=true, diagnostics=false, blinkLed=false}}
      BD | pollLogConfig | {}
      BF | pollLogFixConfig | {}
      C1 | pollLogGpioConfig | {}
      """)
  void decodes(String payload, String name, String fields) throws InvalidMessageException {
    Message message = Examples.decode("ublox-tim", payload);
    assertThat(message.name()).isEqualTo(name);
    assertThat(message.fields()).hasToString(fields);
  }

  @Test
  void keepsABlockWhole() throws InvalidMessageException {
    String block = "12ab".repeat(256);
    assertThat(fields("79 00010000" + block)).isEqualTo(Map.of("address", 65_536L, "data", block));
  }

  @ParameterizedTest
  @ValueSource(strings = {"7E", "BE"})
  void fixFilters(String id) throws InvalidMessageException {
    assertThat(fields(id + "0001 0002 0000 0003 0000 0000 0000"))
        .hasToString(
            "{flags={enabled=true, muteNavigation=false, fourSatellitesOnly=false, groundSpeed=false,"
                + " fullRecordsOnly=false}, minInterval=2, maxInterval=0, minDistance=3, maxDistance=0,"
                + " minSpeed=0, maxSpeed=0}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"7F", "C0"})
  void gpioFilters(String id) throws InvalidMessageException {
    assertThat(fields(id + "0001 0002 0000 0020 0020 0040 0040"))
        .isEqualTo(
            Map.of(
                "flags",
                Map.of("enabled", true, "fullRecordsOnly", false),
                "minInterval",
                2L,
                "maxInterval",
                0L,
                "changedPins",
                pin(5),
                "outputPins",
                pin(5),
                "highPins",
                pin(6),
                "watchedPins",
                pin(6)));
  }

  private static Map<String, Boolean> pin(int number) {
    return Map.of("gpio5", number == 5, "gpio6", number == 6, "gpio7", false, "gpio10", false);
  }

  private static Map<String, Object> fields(String payload) throws InvalidMessageException {
    return Examples.decode("ublox-tim", payload).fields();
  }
}
