package navgate.benchmarks;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import navgate.api.report.Constellation;
import navgate.api.report.Dop;
import navgate.api.report.FixMode;
import navgate.api.report.Measure;
import navgate.api.report.Measures;
import navgate.api.report.Position;
import navgate.api.report.Report;
import navgate.api.report.Satellite;
import navgate.api.report.Sky;
import navgate.api.report.UtcTime;
import navgate.stream.DatePolicy;
import navgate.stream.Plugins;
import navgate.stream.StreamDecoder;
import net.sf.marineapi.nmea.parser.SentenceFactory;
import net.sf.marineapi.nmea.sentence.GGASentence;
import net.sf.marineapi.nmea.sentence.GSASentence;
import net.sf.marineapi.nmea.sentence.GSVSentence;
import net.sf.marineapi.nmea.sentence.RMCSentence;
import net.sf.marineapi.nmea.sentence.Sentence;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** One NMEA epoch (GGA, GSA, two GSV, RMC) from bytes to its position and satellites. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(EpochBenchmark.EPOCHS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(
    value = 1,
    jvmArgs = {"-XX:+UseSerialGC", "-Xmx64m"})
public class EpochBenchmark {
  static final int EPOCHS = 60;

  private final byte[] log = log();
  private final DatePolicy dates = DatePolicy.asStated(InstantSource.system());
  private final Plugins plugins = Plugins.load(getClass().getClassLoader());
  private final List<Report> reports = StreamDecoder.decodeAll(plugins, dates, log);
  private @Nullable StreamDecoder decoder;

  @Setup
  public void start(Blackhole sink) {
    decoder = new StreamDecoder(plugins, dates, Optional.empty(), sink::consume);
  }

  @Benchmark
  public void navgate() {
    Objects.requireNonNull(decoder).accept(log, 0, log.length);
  }

  /** Only makes the same reports again: the least that decoding could allocate. */
  @Benchmark
  public void reportsAlone(Blackhole sink) {
    Measures place = new Measures().set(Measure.LAT, 47).set(Measure.LON, 8);
    List<Satellite> satellites = new ArrayList<>();
    Map<Dop, Double> dops = new EnumMap<>(Dop.class);
    for (Report report : reports) {
      UtcTime time = UtcTime.of(20_000, 0);
      if (report instanceof Sky sky) {
        satellites.clear();
        sky.satellites()
            .forEach(
                s -> satellites.add(Satellite.of(s.prn(), Constellation.GPS, 48, 79, 42, true)));
        // A sky holds its three DOPs boxed.
        dops.put(Dop.PDOP, 1.8);
        dops.put(Dop.HDOP, 1.2);
        dops.put(Dop.VDOP, 1.4);
        sink.consume(new Sky(Optional.of(time), dops, satellites));
      } else {
        sink.consume(Position.builder("nmea", FixMode.THREE_D, place).time(time, false).build());
      }
    }
  }

  /** Reads the same values, without merging them into epochs. */
  @Benchmark
  public void marineApi(Blackhole sink) throws IOException {
    BufferedReader lines =
        new BufferedReader(new InputStreamReader(new ByteArrayInputStream(log), US_ASCII));
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      Sentence sentence = SentenceFactory.getInstance().createParser(line);
      if (sentence instanceof GGASentence gga) {
        sink.consume(gga.getPosition());
        sink.consume(gga.getTime());
        sink.consume(gga.getFixQuality());
        sink.consume(gga.getSatelliteCount() + gga.getHorizontalDOP() + gga.getGeoidalHeight());
      } else if (sentence instanceof RMCSentence rmc) {
        sink.consume(rmc.getDate());
        sink.consume(rmc.getStatus());
        sink.consume(rmc.getSpeed() + rmc.getCourse());
      } else if (sentence instanceof GSASentence gsa) {
        sink.consume(gsa.getFixStatus());
        sink.consume(gsa.getSatelliteIds());
        sink.consume(gsa.getPositionDOP() + gsa.getVerticalDOP());
      } else if (sentence instanceof GSVSentence gsv) {
        sink.consume(gsv.getSatelliteInfo());
      }
    }
  }

  private static byte[] log() {
    StringBuilder log = new StringBuilder();
    for (int second = 0; second < EPOCHS; second++) {
      String time = "1200%02d.000".formatted(second);
      String place = "4700.%05d,N,00800.00000,E".formatted(600 * second);
      Stream.of(
              "GPGGA," + time + "," + place + ",1,05,1.2,452.0,M,48.0,M,,",
              "GPGSA,A,3,07,02,26,27,09,,,,,,,,1.8,1.2,1.4",
              "GPGSV,2,1,05,07,79,048,42,02,51,062,43,26,36,256,42,27,27,138,42",
              "GPGSV,2,2,05,09,23,313,42",
              "GPRMC," + time + ",A," + place + ",21.6,0.0,201226,,,A")
          .forEach(
              body ->
                  log.append(
                      "$%s*%02X\r\n".formatted(body, body.chars().reduce(0, (a, b) -> a ^ b))));
    }
    return log.toString().getBytes(US_ASCII);
  }
}
