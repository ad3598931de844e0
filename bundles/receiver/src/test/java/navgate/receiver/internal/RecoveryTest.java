package navgate.receiver.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import navgate.api.protocol.Decoder;
import navgate.api.protocol.Observations;
import navgate.api.protocol.ProtocolExtension;
import navgate.api.report.Event;
import navgate.api.report.FixMode;
import navgate.api.report.Link;
import navgate.api.report.Position;
import navgate.api.report.ReceiverState;
import navgate.stream.Plugins;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What happens to a lock, in virtual time. */
class RecoveryTest {
  @TempDir Path data;
  private Bench bench;

  @BeforeEach
  void setUp() {
    bench = new Bench(data);
  }

  @ParameterizedTest
  @ValueSource(ints = {200, 1000, 10_000})
  void silenceGivesModeOneWithinThreeEpochsAndNoWrite(int interval) throws Exception {
    bench.speaking("nmea", 38400).wire.intervalMillis = interval;
    for (int i = 0; i < 5; i++) {
      bench.untilNextFix();
    }
    bench.wire.burstAt = millis -> Bursts.NOTHING;
    assertThat(bench.untilLink(Link.SILENT)).isBetween(2L * interval, 3L * interval);
    assertThat(bench.last(Position.class).mode()).isEqualTo(FixMode.NO_FIX);
    bench.run(200_000);
    assertThat(bench.state().link()).isEqualTo(Link.SILENT);
    assertThat(bench.wire.written.size()).isZero();
    assertThat(bench.speaking("nmea", 38400).untilNextFix()).isLessThan(4L * interval + 2000);
  }

  @Test
  void anotherReceiverOnTheSamePathIsFoundAfterAnUnplug() throws Exception {
    bench.speaking("nmea", 4800).untilNextFix();
    bench.wire.plugged = false;
    bench.run(10_000);
    assertThat(bench.state().link()).isEqualTo(Link.ABSENT);
    assertThat(bench.last(Position.class).hasFix()).isFalse();
    assertThat(bench.wire.opens).isLessThan(55);
    bench.wire.plugged = true;
    assertThat(bench.speaking("sirf", 57600).untilNextFix()).isLessThan(4000);
  }

  @ParameterizedTest
  @CsvSource({"nmea, 38400", "sirf, 9600", "zodiac, 4800"})
  void followsAReceiverThatChangesByItself(String protocol, int baud) throws Exception {
    bench.speaking("nmea", 9600).run(5000);
    bench.speaking(protocol, baud).run(7000);
    assertThat(bench.state().details()).contains(entry("protocol", protocol), entry("baud", baud));
    assertThat(bench.last(Position.class).hasFix()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"sirf", "nmea"})
  void aSleepingReceiverIsNotDead(String protocol) throws Exception {
    bench.speaking(protocol, 9600).run(5000);
    bench.wire.burstAt = millis -> Bursts.NOTHING;
    bench.wire.send(
        protocol.equals("sirf") ? Bursts.sirfFrame("1200") : Bursts.sentence("PSRF150,0"));
    bench.run(1_800_000);
    assertThat(bench.state().details()).containsEntry("asleep", true);
    assertThat(bench.last(Position.class).hasFix()).isTrue();
    assertThat(bench.untilLink(Link.SILENT)).isBetween(5_400_000L, 6_000_000L);
  }

  @Test
  void pluginsComeAndGoWhileThePortStaysOpen() throws Exception {
    Plugins withoutSirf = Plugins.of(Bench.ALL.protocol("nmea").orElseThrow());
    bench.plugins = withoutSirf;
    bench.speaking("sirf", 19200).run(20_000);
    bench.plugins = Bench.ALL;
    assertThat(bench.untilNextFix()).isLessThan(3000);

    bench.plugins = withoutSirf;
    bench.run(300);
    bench.plugins = Plugins.load(getClass().getClassLoader());
    bench.reports.clear();
    bench.run(15_000);
    assertThat(bench.all(ReceiverState.class))
        .isNotEmpty()
        .allMatch(state -> state.link() == Link.LOCKED);

    bench.plugins = withoutSirf;
    assertThat(bench.untilLink(Link.PROBING)).isLessThan(2500);
    assertThat(bench.wire.opens).isEqualTo(1);
  }

  @Test
  void aPluginThatThrowsIsReportedOnceAndCostsNoFix() throws Exception {
    ProtocolExtension broken =
        new ProtocolExtension() {
          @Override
          public String protocol() {
            return "nmea";
          }

          @Override
          public Decoder newDecoder(Observations observations) {
            return frame -> {
              throw new IllegalStateException("broken");
            };
          }
        };
    bench.plugins = new Plugins(Bench.ALL.protocols(), List.of(broken));
    bench.wire.burstAt = millis -> Bursts.join(Bursts.sentence("PXYZ,1"), Bursts.nmea(millis));
    bench.untilNextFix();
    bench.run(20_000);
    assertThat(bench.all(Position.class))
        .hasSizeGreaterThanOrEqualTo(20)
        .allMatch(Position::hasFix);
    assertThat(bench.all(Event.class))
        .containsExactly(
            Event.of(
                "pluginFailure",
                Map.of("protocol", "nmea", "error", "java.lang.IllegalStateException: broken")));
  }
}
