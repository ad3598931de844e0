package navgate.protocol.nmea.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.InstantSource;
import java.util.Optional;
import navgate.api.report.Position;
import navgate.stream.DatePolicy;
import navgate.stream.Plugins;
import navgate.stream.StreamDecoder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatumSentenceTest {
  @ParameterizedTest
  @CsvSource({"W84,", "999,nmea:999"})
  void aDatumOfUnknownShiftIsNamed(String code, String datum) {
    String log = Examples.sentence("GPDTM," + code + ",,0.0,N,0.0,E,0.0,W84") + Examples.GGA;
    DatePolicy dates = DatePolicy.asStated(InstantSource.system());
    Position fix =
        (Position)
            StreamDecoder.decodeAll(Plugins.of(new NmeaProtocol()), dates, log.getBytes(US_ASCII))
                .get(0);
    assertThat(fix.datum()).isEqualTo(Optional.ofNullable(datum));
  }
}
