package navgate.simulator.internal.firmware;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import navgate.api.message.Message;
import navgate.api.report.FixMode;
import navgate.simulator.Route;
import navgate.simulator.internal.world.Channel;

/** The standard NMEA sentences that describe an epoch. */
final class Sentences {
  private static final String PROTOCOL = "nmea";
  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern("HH:mm:ss.SSS", Locale.ROOT);
  private static final double KNOTS_PER_METRE_A_SECOND = 3600 / 1852.0;
  private static final int SATELLITES_PER_GSV = 4;

  private Sentences() {}

  /** Nothing for an ID that is not simulated. */
  static List<Message> of(String id, Solution solution) {
    return switch (id) {
      case "GGA" -> List.of(gga(solution));
      case "GLL" ->
          List.of(timeAndPlace(solution).set("valid", solution.hasFix()).toMessage(PROTOCOL, id));
      case "GSA" -> List.of(gsa(solution));
      case "GSV" -> gsv(solution.sky());
      case "RMC" -> List.of(rmc(solution));
      case "VTG" -> List.of(motion(new Draft(), solution).toMessage(PROTOCOL, id));
      case "ZDA" -> List.of(zda(solution));
      default -> List.of();
    };
  }

  private static Draft time(Solution solution) {
    return new Draft().set("time", CLOCK.format(solution.utc()));
  }

  private static Message zda(Solution solution) {
    return time(solution)
        .set("day", solution.utc().getDayOfMonth())
        .set("month", solution.utc().getMonthValue())
        .set("year", solution.utc().getYear())
        .toMessage(PROTOCOL, "ZDA");
  }

  private static Draft motion(Draft sentence, Solution solution) {
    if (!solution.hasFix()) {
      return sentence;
    }
    return sentence
        .set("speed", round(solution.point().speed() * KNOTS_PER_METRE_A_SECOND, 100))
        .set("track", round(solution.point().track(), 100));
  }

  private static Draft timeAndPlace(Solution solution) {
    if (!solution.hasFix()) {
      return time(solution);
    }
    return time(solution)
        .set("lat", toTenThousandthOfMinute(solution.inDatum().lat()))
        .set("lon", toTenThousandthOfMinute(solution.inDatum().lon()));
  }

  private static Message gga(Solution solution) {
    if (!solution.hasFix()) {
      return time(solution).set("quality", "invalid").set("satsUsed", 0).toMessage(PROTOCOL, "GGA");
    }
    return timeAndPlace(solution)
        .set("quality", "gps")
        .set("satsUsed", solution.usedPrns().size())
        .set("hdop", round(solution.dop().hdop(), 10))
        .set("altitude", round(solution.point().altMsl(), 10))
        .set("geoidSeparation", Route.GEOID_SEPARATION)
        .toMessage(PROTOCOL, "GGA");
  }

  private static Message gsa(Solution solution) {
    Draft sentence = new Draft().set("selection", "automatic");
    if (!solution.hasFix()) {
      return sentence.set("mode", 1).toMessage(PROTOCOL, "GSA");
    }
    return sentence
        .set("mode", FixMode.THREE_D.number())
        .set("used", solution.usedPrns())
        .set("pdop", round(solution.dop().pdop(), 10))
        .set("hdop", round(solution.dop().hdop(), 10))
        .set("vdop", round(solution.dop().vdop(), 10))
        .toMessage(PROTOCOL, "GSA");
  }

  private static List<Message> gsv(List<Channel> sky) {
    int count = (sky.size() + SATELLITES_PER_GSV - 1) / SATELLITES_PER_GSV;
    List<Message> sentences = new ArrayList<>();
    for (int first = 0; first < sky.size(); first += SATELLITES_PER_GSV) {
      Stream<Channel> listed = sky.stream().skip(first).limit(SATELLITES_PER_GSV);
      sentences.add(
          new Draft()
              .set("sentences", count)
              .set("sentence", sentences.size() + 1)
              .set("inView", sky.size())
              .set("satellites", listed.map(Sentences::satellite).toList())
              .toMessage(PROTOCOL, "GSV"));
    }
    return sentences;
  }

  private static Map<String, Integer> satellite(Channel channel) {
    return Map.of(
        "prn",
        channel.prn(),
        "elevation",
        channel.elevation(),
        "azimuth",
        channel.azimuth(),
        "cn0",
        channel.cn0());
  }

  private static Message rmc(Solution solution) {
    return motion(timeAndPlace(solution), solution)
        .set("valid", solution.hasFix())
        .set("date", solution.utc().toLocalDate().toString())
        .toMessage(PROTOCOL, "RMC");
  }

  private static double toTenThousandthOfMinute(double degrees) {
    return round(degrees, 60 * 10_000);
  }

  /** The encoder writes more decimals than this receiver has, if it is given them. */
  private static double round(double value, int stepsPerUnit) {
    return Math.rint(value * stepsPerUnit) / stepsPerUnit;
  }
}
