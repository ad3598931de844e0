package navgate.simulator.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import navgate.api.report.Hardware;
import navgate.api.report.Link;
import navgate.api.report.Measure;
import navgate.api.report.Position;
import navgate.api.report.ReceiverState;
import navgate.api.report.Report;
import navgate.api.report.UtcTime;

/** What the demo shows of one receiver: the latest of each kind of report. */
final class Status {
  private static final double KMH_PER_METRE_A_SECOND = 3.6;

  private final String name;
  private ReceiverState state = new ReceiverState(Link.ABSENT, "", Map.of());
  private Optional<Position> position = Optional.empty();
  private Hardware hardware = Hardware.UNKNOWN;

  /** A negative width aligns to the left. The table fits 80 columns unless there is a reason. */
  enum Column {
    NAME("name", -7),
    LINK("link", -7),
    PROTOCOL("proto", -6),
    BAUD("baud", 5),
    TIME("utc", 8),
    LAT("lat", 9),
    LON("lon", 10),
    SPEED("km/h", 4),
    SATELLITES("sats", 4),
    ANTENNA("antenna", 7),
    AGC("agc", 3),
    REASON("reason", -1);

    final String heading;
    private final int width;

    Column(String heading, int width) {
      this.heading = heading;
      this.width = width;
    }

    String pad(String text) {
      String padding = " ".repeat(Math.max(0, Math.abs(width) - text.length()));
      return width < 0 ? text + padding : padding + text;
    }
  }

  Status(String name) {
    this.name = name;
  }

  /** Returns whether the report deserves a line: a position, or a state that reads differently. */
  boolean update(Report report) {
    if (report instanceof Position latest) {
      position = Optional.of(latest);
      return true;
    }
    if (report instanceof Hardware facts) {
      hardware = hardware.updatedBy(facts);
    } else if (report instanceof ReceiverState latest) {
      Map<Column, String> before = cells();
      state = latest;
      if (latest.link() != Link.LOCKED) {
        position = Optional.empty();
        hardware = Hardware.UNKNOWN;
      }
      return !cells().equals(before);
    }
    return false;
  }

  /** Only what is known, and without characters that a terminal would obey. */
  Map<Column, String> cells() {
    Map<Column, String> cells = new EnumMap<>(Column.class);
    for (Column column : Column.values()) {
      value(column).ifPresent(v -> cells.put(column, v.toString().replaceAll("\\p{Cc}", "?")));
    }
    return cells;
  }

  private Optional<?> value(Column column) {
    return switch (column) {
      case NAME -> Optional.of(name);
      case LINK -> Optional.of(state.link());
      case PROTOCOL -> state.text("protocol");
      case BAUD -> state.text("baud");
      case TIME -> position.flatMap(Position::time).map(Status::clockTime);
      case LAT -> measure(Measure.LAT, 1, 5);
      case LON -> measure(Measure.LON, 1, 5);
      case SPEED -> measure(Measure.SPEED, KMH_PER_METRE_A_SECOND, 0);
      case SATELLITES -> measure(Measure.SATS_USED, 1, 0);
      case ANTENNA -> hardware.get(Hardware.ANTENNA);
      case AGC -> hardware.get(Hardware.AGC);
      case REASON -> state.text("reason");
    };
  }

  private Optional<BigDecimal> measure(Measure measure, double factor, int decimals) {
    return position
        .map(known -> known.get(measure))
        .filter(OptionalDouble::isPresent)
        .map(value -> BigDecimal.valueOf(value.getAsDouble() * factor))
        .map(value -> value.setScale(decimals, RoundingMode.HALF_UP));
  }

  private static String clockTime(UtcTime time) {
    return UtcTime.withoutDate(time.millisOfDay()).toString().substring(0, "hh:mm:ss".length());
  }
}
