package navgate.cli.messages;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.Optional;
import navgate.cli.Installation;
import navgate.stream.Catalogs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
  private static final String GSA =
      "{'type':'message','protocol':'nmea','id':'GSA','fields':{'selection':'automatic','mode':3,"
          + "'used':[7,2,26,27,9,4,15],'pdop':1.8,'hdop':1.0,'vdop':1.5}}";

  private static String encode(String lines, Charset charset) throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new Encoding(new Catalogs(Installation.plugins()), Optional.empty())
        .run(new ByteArrayInputStream(lines.replace('\'', '"').getBytes(charset)), out);
    return out.toString(US_ASCII);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void encodesMessagesAndPassesOverOtherReports(String charset) throws Exception {
    assertThat(encode("\uFEFF{'type':'position'}\r\n\r\n" + GSA, Charset.forName(charset)))
        .isEqualTo("$GPGSA,A,3,07,02,26,27,09,04,15,,,,,,1.8,1.0,1.5*33\r\n");
  }

  @Test
  void namesTheLineAndTheField() {
    assertThatThrownBy(() -> encode("\n" + GSA.replace("'mode':3", "'mode':4"), UTF_8))
        .hasMessage("line 2: activeSatellites: mode must be a whole number from 1 to 3, not 4");
    assertThatThrownBy(() -> encode("{'id':'GSA'}", UTF_8))
        .hasMessage("line 1: protocol must be one of nmea");
    assertThatThrownBy(() -> encode("[".repeat(Encoding.MAX_LINE + 9), UTF_8))
        .hasMessageContaining("longer than");
  }
}
