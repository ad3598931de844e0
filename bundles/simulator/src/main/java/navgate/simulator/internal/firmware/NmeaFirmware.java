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

/** A u-blox TIM that speaks NMEA. */
final class NmeaFirmware implements Firmware {
  private static final String PROTOCOL = "nmea";
  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern("HH:mm:ss.SSS", Locale.ROOT);
  private static final double KNOTS_PER_METRE_A_SECOND = 3600 / 1852.0;
  private static final int SATELLITES_PER_GSV = 4;

  /** As SiRF's firmware does, which keeps a line at 4800 baud from being always busy. */
  private static final int EPOCHS_PER_SKY = 5;

  @Override
  public List<Message> report(Solution solution) {
    List<Message> sentences = new ArrayList<>(List.of(gga(solution), gsa(solution)));
    if (solution.number() % EPOCHS_PER_SKY == 0) {
      sentences.addAll(gsv(solution.sky()));
    }
    sentences.add(rmc(solution));
    sentences.add(solution.health().toMessage(PROTOCOL, "PSRF161"));
    return sentences;
  }

  private static Draft timeAndPlace(Solution solution) {
    return new Draft()
        .set("time", CLOCK.format(solution.utc()))
        .set("lat", toTenThousandthOfMinute(solution.point().place().lat()))
        .set("lon", toTenThousandthOfMinute(solution.point().place().lon()));
  }

  private static Message gga(Solution solution) {
    return timeAndPlace(solution)
        .set("quality", "gps")
        .set("satsUsed", solution.usedPrns().size())
        .set("hdop", round(solution.dop().hdop(), 10))
        .set("altitude", round(solution.point().altMsl(), 10))
        .set("geoidSeparation", Route.GEOID_SEPARATION)
        .toMessage(PROTOCOL, "GGA");
  }

  private static Message gsa(Solution solution) {
    return new Draft()
        .set("selection", "automatic")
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
              .set("satellites", listed.map(NmeaFirmware::satellite).toList())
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
    return timeAndPlace(solution)
        .set("valid", true)
        .set("speed", round(solution.point().speed() * KNOTS_PER_METRE_A_SECOND, 100))
        .set("track", round(solution.point().track(), 100))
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
