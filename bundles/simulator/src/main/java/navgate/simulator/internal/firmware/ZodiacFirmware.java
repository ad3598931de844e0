package navgate.simulator.internal.firmware;

import java.util.List;
import java.util.Map;
import navgate.api.message.Message;
import navgate.simulator.Route;
import navgate.simulator.internal.world.Channel;
import navgate.simulator.internal.world.Dilution;

/** A Rockwell Jupiter that speaks Zodiac binary. */
final class ZodiacFirmware implements Firmware {
  private static final String PROTOCOL = "zodiac";
  private static final int SEQUENCE_NUMBERS = 32_768;
  private static final int WGS84 = 0;
  private static final Channel IDLE = new Channel(0, 0, 0, 0, false);

  @Override
  public List<Message> report(Solution solution) {
    return List.of(
        geodetic(solution).toMessage(PROTOCOL, "1000"),
        channelSummary(solution).toMessage(PROTOCOL, "1002"),
        visible(solution).toMessage(PROTOCOL, "1003"));
  }

  private static Draft numbered(Solution solution) {
    return new Draft().set("sequence", solution.number() % SEQUENCE_NUMBERS);
  }

  private static Draft measured(Solution solution) {
    long millis = solution.gpsMillisOfWeek();
    return numbered(solution)
        .set("measurementSequence", solution.number() % SEQUENCE_NUMBERS)
        .set(
            "gpsTime",
            Map.of(
                "week",
                solution.gpsWeek(),
                "seconds",
                millis / 1000,
                "nanoseconds",
                solution.nanoOfSecond()));
  }

  private static Draft geodetic(Solution solution) {
    Route.Point point = solution.point();
    return measured(solution)
        .set("invalid", Map.of())
        .set("solution", Map.of())
        .set("satellitesUsed", solution.usedPrns().size())
        .set("navigation", Map.of())
        .set("utc", solution.utcFields("nanoseconds", solution.nanoOfSecond()))
        .set("latitude", Math.toRadians(point.place().lat()))
        .set("longitude", Math.toRadians(point.place().lon()))
        .set("height", point.place().height())
        .set("geoidSeparation", Route.GEOID_SEPARATION)
        .set("speed", point.speed())
        .set("course", Math.toRadians(point.track()))
        .set("magneticVariation", 0)
        .set("climb", point.climb())
        .set("datum", WGS84)
        .set("horizontalError", solution.horizontalError())
        .set("verticalError", solution.verticalError())
        .set("timeError", 0)
        .set("speedError", 0)
        .set("clockBias", 0)
        .set("clockBiasDeviation", 0)
        .set("clockDrift", 0)
        .set("clockDriftDeviation", 0);
  }

  private static Draft channelSummary(Solution solution) {
    return measured(solution)
        .set(
            "channels",
            Draft.padded(solution.sky().stream().map(ZodiacFirmware::signal), signal(IDLE)));
  }

  private static Map<String, Object> signal(Channel channel) {
    boolean tracking = !channel.equals(IDLE);
    return Map.of(
        "state",
            Map.of(
                "used",
                channel.used(),
                "ephemerisAvailable",
                tracking,
                "measurementValid",
                tracking),
        "prn", channel.prn(),
        "cn0", channel.cn0());
  }

  private static Draft visible(Solution solution) {
    Dilution best = Dilution.of(solution.sky());
    return numbered(solution)
        .set("bestGdop", best.gdop())
        .set("bestPdop", best.pdop())
        .set("bestHdop", best.hdop())
        .set("bestVdop", best.vdop())
        .set("bestTdop", best.tdop())
        .set("visibleCount", solution.sky().size())
        .set(
            "satellites",
            Draft.padded(solution.sky().stream().map(ZodiacFirmware::bearing), bearing(IDLE)));
  }

  private static Map<String, Object> bearing(Channel channel) {
    return Map.of(
        "prn", channel.prn(),
        "azimuth", Math.toRadians(Math.IEEEremainder(channel.azimuth(), 360)),
        "elevation", Math.toRadians(channel.elevation()));
  }
}
