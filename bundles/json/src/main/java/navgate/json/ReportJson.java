package navgate.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static navgate.json.JsonBytes.literal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import navgate.api.report.Constellation;
import navgate.api.report.Dop;
import navgate.api.report.Hardware;
import navgate.api.report.History;
import navgate.api.report.Measure;
import navgate.api.report.Position;
import navgate.api.report.Quality;
import navgate.api.report.Report;
import navgate.api.report.Satellite;
import navgate.api.report.Sky;
import navgate.api.report.UtcTime;
import org.jspecify.annotations.Nullable;

/** Writes reports as the contract spells them. One thread uses an instance. */
@SuppressWarnings("EnumOrdinal") // The indexes never leave this class.
public final class ReportJson {
  private static final int WRITE_AT_BYTES = 1 << 16;

  private static final Measure[] MEASURES = Measure.values();
  private static final Dop[] DOPS = Dop.values();
  private static final byte[][] MEASURE_NAMES =
      literals(MEASURES, measure -> ",'" + measure.key() + "':");
  private static final byte[][] DOP_NAMES =
      literals(DOPS, dop -> ",'" + dop.name().toLowerCase(Locale.ROOT) + "':");
  private static final byte[][] QUALITIES =
      literals(Quality.values(), quality -> ",'quality':'" + quality.key() + "'");
  private static final byte[][] SYSTEMS =
      literals(Constellation.values(), system -> ",'system':'" + system.key() + "'");
  private static final byte[] POSITION = literal("{'type':'position','mode':");
  private static final byte[] TIME = literal(",'time':'");
  private static final byte[] TIME_OF_DAY = literal(",'timeOfDay':'");
  private static final byte[] CORRECTED = literal(",'timeCorrected':true");
  private static final byte[] SKY = literal("{'type':'sky'");
  private static final byte[] SATELLITES = literal(",'satellites':[");
  private static final byte[] PRN = literal("{'prn':");
  private static final byte[] AZIMUTH = literal(",'az':");
  private static final byte[] ELEVATION = literal(",'el':");
  private static final byte[] CN0 = literal(",'cn0':");
  private static final byte[] USED = literal(",'used':true}");
  private static final byte[] UNUSED = literal(",'used':false}");
  private static final byte[] END_OF_OBJECT = literal("}");

  /** Each protocol's name, escaped once. */
  private static final Map<String, byte[]> PROTOCOLS = new ConcurrentHashMap<>();

  private final JsonBytes json = new JsonBytes();
  private Hardware lastHardware = Hardware.UNKNOWN;
  private byte @Nullable [] lastHardwareJson;

  /** One report, with some further fields at its end. */
  public static byte[] bytes(Report report, Map<String, ?> more) {
    ReportJson writer = new ReportJson();
    writer.append(report, more);
    return writer.json.toArray();
  }

  /** Adds a line, which reaches the stream when enough have gathered, or on {@link #flush}. */
  public void writeLine(Report report, OutputStream out) throws IOException {
    append(report, Map.of());
    json.add('\n');
    if (json.length() >= WRITE_AT_BYTES) {
      json.moveTo(out);
    }
  }

  public void flush(OutputStream out) throws IOException {
    json.moveTo(out);
    out.flush();
  }

  private void append(Report report, Map<String, ?> more) {
    if (report instanceof History history) {
      json.add(
          Json.bytes(
              history.positions().stream().map(position -> raw(bytes(position, more))).toList()));
      return;
    }
    if (report instanceof Position position) {
      position(position);
    } else if (report instanceof Sky sky) {
      sky(sky);
    } else {
      byte[] object =
          report instanceof Hardware hardware ? hardware(hardware) : PlainReports.bytes(report);
      json.add(object, 0, object.length - 1);
    }
    if (!more.isEmpty()) {
      moreFields(Json.bytes(more));
    }
    json.add(END_OF_OBJECT);
  }

  private void position(Position position) {
    json.add(POSITION).number(position.mode().number(), 0);
    time(position.time());
    if (position.timeCorrected()) {
      json.add(CORRECTED);
    }
    for (Measure measure : MEASURES) {
      number(MEASURE_NAMES[measure.ordinal()], position.get(measure), measure.decimals());
    }
    Optional<Quality> quality = position.quality();
    if (quality.isPresent()) {
      json.add(QUALITIES[quality.get().ordinal()]);
    }
    if (position.datum().isPresent()) {
      moreFields(Json.bytes(Map.of("datum", position.datum().get())));
    }
    moreFields(
        PROTOCOLS.computeIfAbsent(
            position.protocol(), name -> Json.bytes(Map.of("protocol", name))));
  }

  private void sky(Sky sky) {
    json.add(SKY);
    time(sky.time());
    for (Dop kind : DOPS) {
      Double dop = sky.dops().get(kind);
      if (dop != null) {
        json.add(DOP_NAMES[kind.ordinal()]).number(dop, 2);
      }
    }
    json.add(SATELLITES);
    List<Satellite> satellites = sky.satellites();
    for (int i = 0; i < satellites.size(); i++) {
      if (i > 0) {
        json.add(',');
      }
      satellite(satellites.get(i));
    }
    json.add(']');
  }

  private void satellite(Satellite satellite) {
    json.add(PRN).number(satellite.prn(), 0);
    if (satellite.system().isPresent()) {
      json.add(SYSTEMS[satellite.system().get().ordinal()]);
    }
    number(AZIMUTH, satellite.azimuth(), 1);
    number(ELEVATION, satellite.elevation(), 1);
    number(CN0, satellite.cn0(), 1);
    json.add(satellite.used() ? USED : UNUSED);
  }

  /** Most receivers repeat their health every epoch. */
  private byte[] hardware(Hardware hardware) {
    if (lastHardwareJson == null || !hardware.equals(lastHardware)) {
      lastHardware = hardware;
      lastHardwareJson = PlainReports.bytes(hardware);
    }
    return lastHardwareJson;
  }

  private void time(Optional<UtcTime> time) {
    if (time.isPresent()) {
      json.add(time.get().hasDate() ? TIME : TIME_OF_DAY).time(time.get()).add('"');
    }
  }

  private void number(byte[] name, OptionalDouble value, int decimals) {
    if (value.isPresent()) {
      json.add(name).number(value.getAsDouble(), decimals);
    }
  }

  /** Continues the open object with the fields of another. */
  private void moreFields(byte[] object) {
    if (object.length > 2) {
      json.add(',').add(object, 1, object.length - 1);
    }
  }

  private static Json.Content raw(byte[] value) {
    return generator -> generator.writeRawValue(new String(value, UTF_8));
  }

  private static <E> byte[][] literals(E[] constants, Function<E, String> text) {
    byte[][] literals = new byte[constants.length][];
    Arrays.setAll(literals, i -> literal(text.apply(constants[i])));
    return literals;
  }
}
