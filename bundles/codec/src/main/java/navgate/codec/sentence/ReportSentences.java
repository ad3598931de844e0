package navgate.codec.sentence;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import navgate.api.report.Constellation;
import navgate.api.report.Dop;
import navgate.api.report.Measure;
import navgate.api.report.Position;
import navgate.api.report.Quality;
import navgate.api.report.Satellite;
import navgate.api.report.Sky;
import navgate.api.report.UtcTime;

/** Reports as standard NMEA sentences without line ends, for programs that read nothing else. */
public final class ReportSentences {
  private static final double KNOTS_PER_METRE_A_SECOND = 3600 / 1852.0;
  private static final int GSA_SLOTS = 12;
  private static final int GSV_SLOTS = 4;

  private ReportSentences() {}

  /** GGA, RMC and GSA. The sky, if there is one, says which satellites are used. */
  public static List<String> of(Position position, Optional<Sky> sky) {
    String place =
        angle(position, Measure.LAT, 2, "N", "S") + "," + angle(position, Measure.LON, 3, "E", "W");
    OptionalDouble aboveSea = position.get(Measure.ALT_MSL);
    OptionalDouble separation =
        position.get(Measure.ALT_HAE).stream()
            .flatMap(hae -> aboveSea.stream().map(msl -> hae - msl))
            .findFirst();
    OptionalDouble knots =
        position.get(Measure.SPEED).stream()
            .map(speed -> speed * KNOTS_PER_METRE_A_SECOND)
            .findFirst();
    String hdop = number(position.get(Measure.HDOP), "%.1f");
    Optional<Sky> view = sky.filter(any -> position.hasFix());
    return List.of(
        sentence(
            "GPGGA",
            time(position),
            place,
            qualityCode(position),
            number(position.get(Measure.SATS_USED), "%02.0f"),
            hdop,
            number(aboveSea, "%.2f"),
            "M",
            number(separation, "%.2f"),
            "M",
            "",
            ""),
        sentence(
            "GPRMC",
            time(position),
            position.hasFix() ? "A" : "V",
            place,
            number(knots, "%.2f"),
            number(position.get(Measure.TRACK), "%.2f"),
            date(position),
            "",
            "",
            "NADPRFEMS".charAt(qualityCode(position))),
        sentence(
            "GPGSA",
            "A",
            position.mode().number(),
            used(view),
            dop(view, Dop.PDOP),
            hdop,
            dop(view, Dop.VDOP)));
  }

  /** One GSV series for each constellation's talker. */
  public static List<String> of(Sky sky) {
    List<String> sentences = new ArrayList<>();
    sky.satellites().stream()
        .collect(
            Collectors.groupingBy(ReportSentences::talker, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (talker, satellites) -> {
              int total = (satellites.size() + GSV_SLOTS - 1) / GSV_SLOTS;
              for (int i = 0; i < total; i++) {
                String listed =
                    satellites.stream()
                        .skip((long) i * GSV_SLOTS)
                        .limit(GSV_SLOTS)
                        .map(ReportSentences::listing)
                        .collect(Collectors.joining(","));
                sentences.add(
                    sentence(talker + "GSV", total, i + 1, twoDigits(satellites.size()), listed));
              }
            });
    return sentences;
  }

  /** GGA's quality indicator. */
  public static int qualityCode(Position position) {
    if (!position.hasFix()) {
      return 0;
    }
    return switch (position.quality().orElse(Quality.GPS)) {
      case GPS -> 1;
      case DGPS -> 2;
      case PPS -> 3;
      case RTK_FIXED -> 4;
      case RTK_FLOAT -> 5;
      case DEAD_RECKONING -> 6;
      case MANUAL -> 7;
      case SIMULATED -> 8;
    };
  }

  /** {@code hhmmss.sss}, or empty. */
  public static String time(Position position) {
    return position
        .time()
        .map(time -> UtcTime.withoutDate(time.millisOfDay()).toString().replace(":", ""))
        .orElse("");
  }

  /** {@code ddmmyy}, or empty. */
  public static String date(Position position) {
    return position
        .time()
        .filter(UtcTime::hasDate)
        .map(time -> LocalDate.ofEpochDay(time.epochDay().getAsInt()))
        .map(
            day ->
                twoDigits(day.getDayOfMonth())
                    + twoDigits(day.getMonthValue())
                    + twoDigits(day.getYear() % 100))
        .orElse("");
  }

  /** Rounded as a whole, so that the minutes never read 60. */
  private static String angle(
      Position position, Measure measure, int degreeDigits, String plus, String minus) {
    OptionalDouble degrees = position.get(measure);
    if (degrees.isEmpty()) {
      return ",";
    }
    long steps = Math.round(Math.abs(degrees.getAsDouble()) * 60_000_000);
    return String.format(
        Locale.ROOT,
        "%0" + degreeDigits + "d%02d.%06d,%s",
        steps / 60_000_000,
        steps / 1_000_000 % 60,
        steps % 1_000_000,
        degrees.getAsDouble() < 0 ? minus : plus);
  }

  private static String used(Optional<Sky> sky) {
    Stream<String> prns =
        sky.stream()
            .flatMap(view -> view.satellites().stream())
            .filter(Satellite::used)
            .map(s -> twoDigits(s.prn()));
    return Stream.concat(prns, Stream.generate(() -> ""))
        .limit(GSA_SLOTS)
        .collect(Collectors.joining(","));
  }

  private static String dop(Optional<Sky> sky, Dop kind) {
    return sky.map(view -> view.dops().get(kind))
        .map(dop -> number(OptionalDouble.of(dop), "%.1f"))
        .orElse("");
  }

  private static String talker(Satellite satellite) {
    return switch (satellite.system().orElse(Constellation.GPS)) {
      case GPS, SBAS -> "GP";
      case GLONASS -> "GL";
      case GALILEO -> "GA";
      case BEIDOU -> "GB";
      case QZSS -> "GQ";
      case NAVIC -> "GI";
    };
  }

  private static String listing(Satellite satellite) {
    return String.join(
        ",",
        twoDigits(satellite.prn()),
        number(satellite.elevation(), "%02.0f"),
        number(satellite.azimuth(), "%03.0f"),
        number(satellite.cn0(), "%02.0f"));
  }

  private static String number(OptionalDouble value, String format) {
    return value.isPresent() ? String.format(Locale.ROOT, format, value.getAsDouble()) : "";
  }

  private static String twoDigits(int value) {
    return value < 10 ? "0" + value : String.valueOf(value);
  }

  private static String sentence(Object... fields) {
    String body = Stream.of(fields).map(String::valueOf).collect(Collectors.joining(","));
    int checksum = body.chars().reduce(0, (sum, c) -> sum ^ c);
    return "$" + body + "*" + HexFormat.of().withUpperCase().toHexDigits((byte) checksum);
  }
}
