package navgate.gpsd.internal;

import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import navgate.api.report.Hardware;
import navgate.api.report.Link;
import navgate.api.report.Position;
import navgate.api.report.ReceiverState;
import navgate.api.report.Report;
import navgate.api.report.Sky;
import navgate.api.report.UtcTime;
import navgate.codec.sentence.ReportSentences;

/** The latest that is known of one receiver. */
final class Device {
  /** The longest strings that libgps takes. */
  private static final int MAX_PATH_LENGTH = 127;

  private static final int MAX_TEXT_LENGTH = 63;
  private static final Pattern FRAMING = Pattern.compile("\\d([NEO])([12])");

  private final String name;
  private ReceiverState state = new ReceiverState(Link.ABSENT, "", Map.of());
  private Hardware hardware = Hardware.UNKNOWN;
  private Optional<UtcTime> activated = Optional.empty();
  private Optional<Position> position = Optional.empty();
  private Optional<Sky> sky = Optional.empty();
  private String path;

  Device(String name) {
    this.name = name;
    path = Line.printable(name, MAX_PATH_LENGTH);
  }

  void update(Report report, InstantSource clock) {
    if (report instanceof Position latest) {
      position = Optional.of(latest);
    } else if (report instanceof Sky latest) {
      sky = Optional.of(latest);
    } else if (report instanceof Hardware latest) {
      hardware = latest;
    } else if (report instanceof ReceiverState latest) {
      state = latest;
      path =
          Line.printable(
              latest.port().length() > MAX_PATH_LENGTH ? name : latest.port(), MAX_PATH_LENGTH);
      if (latest.link() != Link.LOCKED) {
        activated = Optional.empty();
        position = Optional.empty();
        sky = Optional.empty();
      } else if (activated.isEmpty()) {
        activated = Optional.of(UtcTime.of(clock.instant()));
      }
    }
  }

  boolean answersTo(String wanted) {
    return wanted.isEmpty() || wanted.equals(path) || wanted.equals(name);
  }

  boolean isActive() {
    return activated.isPresent();
  }

  Line describe() {
    Line line = Line.of("DEVICE").put("path", path);
    if (!isActive()) {
      return line.put("activated", 0);
    }
    Optional<String> protocol = state.text("protocol");
    Optional<Matcher> framing =
        state.text("framing").map(FRAMING::matcher).filter(Matcher::matches);
    return line.put("driver", protocol.map(text -> Line.printable(text, MAX_TEXT_LENGTH)))
        .put(
            "subtype",
            hardware.get(Hardware.FIRMWARE).map(text -> Line.printable(text, MAX_TEXT_LENGTH)))
        .put("activated", activated)
        .put("flags", 1)
        .put("native", protocol.map(text -> text.equals("nmea") ? 0 : 1))
        .put("bps", Optional.ofNullable(state.details().get("baud")))
        .put("parity", framing.map(parts -> parts.group(1)))
        .put("stopbits", framing.map(parts -> Integer.valueOf(parts.group(2))));
  }

  Optional<Line> tpv() {
    return position.map(latest -> ReportLines.tpv(path, latest, hardware));
  }

  Optional<Line> sky() {
    return sky.map(latest -> ReportLines.sky(path, latest));
  }

  List<String> sentences(Report report) {
    if (report instanceof Position latest) {
      return ReportSentences.of(latest, sky);
    }
    return report instanceof Sky latest ? ReportSentences.of(latest) : List.of();
  }
}
