package navgate.protocol.nmea.internal;

class DatumSentenceTest {
  @ParameterizedTest
  @CsvSource({"W84,", "999,nmea:999"})
  void aDatumOfUnknownShiftIsNamed(String code, String datum) {
    String log = Examples.sentence("GPDTM," + code + ",,0.0,N,0.0,E,0.0,W84") + Examples.GGA;
    DatePolicy dates = DatePolicy.asStated(InstantSource.system());
    Position fix = (Position) StreamDecoder.decodeAll(Plugins.of(new NmeaProtocol()), dates, log.getBytes(US_ASCII)).get(0);
    assertThat(fix.datum()).isEqualTo(Optional.ofNullable(datum));
  }
}
