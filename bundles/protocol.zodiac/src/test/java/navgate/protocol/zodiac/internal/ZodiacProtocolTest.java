package navgate.protocol.zodiac.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import navgate.api.message.Catalog;
import navgate.api.message.Message;
import navgate.api.report.Constellation;
import navgate.api.report.Dop;
import navgate.api.report.FixMode;
import navgate.api.report.Hardware;
import navgate.api.report.Measure;
import navgate.api.report.Position;
import navgate.api.report.Quality;
import navgate.api.report.Report;
import navgate.api.report.Satellite;
import navgate.api.report.Sky;
import navgate.stream.Counters;
import navgate.stream.DatePolicy;
import navgate.stream.Plugins;
import navgate.stream.StreamDecoder;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZodiacProtocolTest {
  private static final Plugins ZODIAC = Plugins.of(new ZodiacProtocol());
  private static final Catalog CATALOG = new ZodiacProtocol().catalog();
  private static final DatePolicy DATES = DatePolicy.notBefore(LocalDate.of(2000, 1, 1));

  private static final Satellite JOINED =
      Satellite.of(5, Constellation.GPS, 360 - Math.toDegrees(1), Math.toDegrees(0.5), 50, true);
  private static final Satellite ONLY_HEARD =
      Satellite.of(18, Constellation.GPS, Double.NaN, Double.NaN, 35, false);
  private static final Satellite ONLY_PLACED =
      Satellite.of(9, Constellation.GPS, Math.toDegrees(2), Math.toDegrees(0.1), 0, false);

  @Test
  void readsAFix() {
    Position fix = (Position) decode(fix().frame()).get(0);
    assertThat(fix.time().orElseThrow()).hasToString("2005-06-13T20:42:20.000Z");
    assertThat(fix.mode()).isEqualTo(FixMode.THREE_D);
    assertThat(fix.get(Measure.LAT)).hasValue(Math.toDegrees(0.9));
    assertThat(fix.get(Measure.LON)).hasValue(Math.toDegrees(-2.5));
    assertThat(fix.get(Measure.ALT_HAE)).hasValue(55.5);
    assertThat(fix.get(Measure.ALT_MSL)).hasValue(8.25);
    assertThat(fix.get(Measure.SPEED)).hasValue(11.11);
    assertThat(fix.get(Measure.TRACK)).hasValue(Math.toDegrees(3));
    assertThat(fix.get(Measure.CLIMB)).hasValue(-0.5);
    assertThat(fix.get(Measure.EPH)).hasValue(2.1);
    assertThat(fix.get(Measure.EPV)).hasValue(3.2);
    assertThat(fix.get(Measure.SATS_USED)).hasValue(8);
  }

  @ParameterizedTest
  @CsvSource({
    "10, 4, NO_FIX,,",
    "10, 32, THREE_D, GPS,",
    "11, 2, TWO_D, GPS,",
    "11, 4, THREE_D, DGPS,",
    "13, 1, NO_FIX,,",
    "39, 178, THREE_D, GPS,",
    "39, 300, THREE_D, GPS, zodiac:300"
  })
  void readsTheStatusWords(int word, int value, FixMode mode, Quality quality, String datum) {
    Position fix = (Position) decode(fix().put(word, value).frame()).get(0);
    assertThat(fix.mode()).isEqualTo(mode);
    assertThat(fix.quality()).isEqualTo(Optional.ofNullable(quality));
    assertThat(fix.datum()).isEqualTo(Optional.ofNullable(datum));
  }

  @Test
  void joinsSignalsAndDirectionsInEitherOrder() {
    assertThat(decode(visible(0), channels(0)))
        .isEqualTo(decode(channels(0), visible(0)))
        .hasSize(1);
    Sky sky = (Sky) decode(visible(0), channels(0)).get(0);
    assertThat(sky.time().orElseThrow()).hasToString("2005-06-13T20:42:20.000Z");
    assertThat(sky.satellites()).containsExactly(JOINED, ONLY_HEARD, ONLY_PLACED);
    assertThat(sky.dops())
        .isEqualTo(
            Map.of(Dop.GDOP, 2.1, Dop.PDOP, 1.8, Dop.HDOP, 1.0, Dop.VDOP, 1.5, Dop.TDOP, 0.9));
  }

  @Test
  void makesASkyOfEitherMessageAlone() {
    assertThat(decode(channels(0), channels(1)))
        .hasSize(2)
        .allSatisfy(sky -> assertThat(((Sky) sky).satellites()).hasSize(2).contains(ONLY_HEARD));
    assertThat(decode(visible(0), visible(1)))
        .hasSize(2)
        .allSatisfy(sky -> assertThat(((Sky) sky).satellites()).hasSize(2).contains(ONLY_PLACED));
  }

  @Test
  void keepsDirectionsForTenMinutes() {
    assertThat(decode(visible(0), channels(0), channels(600), channels(601)))
        .extracting(sky -> ((Sky) sky).satellites().contains(JOINED))
        .containsExactly(true, true, false);
  }

  @Test
  void tellsAnAcknowledgementFromAShortMessage() {
    StreamDecoder decoder = new StreamDecoder(ZODIAC, DATES, Optional.empty(), report -> {});
    byte[] stream =
        join(HexFormat.of().parseHex("FF81E803000000021978"), new Words(1000, 20).frame());
    decoder.accept(stream, 0, stream.length);
    assertThat(decoder.counters()).isEqualTo(new Counters(1, 0, 1, 0));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4002})
  void refusesAPayloadThatNoFrameHolds(int bytes) {
    Message message =
        new Message(
            "zodiac",
            "9",
            Message.UNKNOWN,
            Map.of("payload", "00".repeat(bytes)),
            Map.of(),
            Map.of());
    assertThatThrownBy(() -> CATALOG.encode(message, Optional.empty()))
        .hasMessage("a Zodiac payload is an even number of bytes up to 4000, not " + bytes);
  }

  @Property(seed = "1", tries = 200)
  void findsFramesAfterNoiseAtAnyChunking(
      @ForAll byte[] noise, @ForAll @IntRange(min = 1, max = 60) int chunk) {
    byte[] stream =
        join(noise, Arrays.copyOf(fix().frame(), 30), fix().frame(), noise, channels(0));
    List<Report> reports = new ArrayList<>();
    StreamDecoder decoder = new StreamDecoder(ZODIAC, DATES, Optional.empty(), reports::add);
    for (int at = 0; at < stream.length; at += chunk) {
      decoder.accept(stream, at, Math.min(chunk, stream.length - at));
    }
    decoder.finish();
    assertThat(reports).hasSize(3).isEqualTo(reports(fix().frame(), channels(0)));
  }

  static Words fix() {
    return new Words(1000, 55)
        .put(12, 8, 0, 1327)
        .putLong(15, 160_952)
        .putLong(17, 999_999_998)
        .put(19, 13, 6, 2005, 20, 42, 19)
        .putLong(25, 999_999_998)
        .putLong(27, 90_000_000)
        .putLong(29, -250_000_000)
        .putLong(31, 5550)
        .put(33, 4725)
        .putLong(34, 1111)
        .put(36, 3000, 0, -50)
        .putLong(40, 210)
        .putLong(42, 320);
  }

  private static byte[] channels(int uptime) {
    return new Words(1002, 51)
        .putLong(6, 100 * uptime)
        .put(10, 1327)
        .putLong(11, 160_953 + uptime)
        .put(15, 7, 5, 50, 6, 18, 35)
        .frame();
  }

  /** Two satellites are visible; the third entry is a leftover. */
  private static byte[] visible(int uptime) {
    return new Words(1003, 51)
        .putLong(6, 100 * uptime)
        .put(9, 210, 180, 100, 150, 90, 2)
        .put(15, 5, -10_000, 5000, 9, 20_000, 1000, 30, 1, 1)
        .frame();
  }

  private static List<Report> decode(byte[]... frames) {
    return reports(frames).stream().filter(report -> !(report instanceof Hardware)).toList();
  }

  static List<Report> reports(byte[]... frames) {
    return StreamDecoder.decodeAll(ZODIAC, DATES, join(frames));
  }

  private static byte[] join(byte[]... frames) {
    ByteBuffer stream = ByteBuffer.allocate(Arrays.stream(frames).mapToInt(f -> f.length).sum());
    Arrays.stream(frames).forEach(stream::put);
    return stream.array();
  }
}
