package navgate.simulator.internal.firmware;

import java.util.Map;
import navgate.simulator.Route;
import navgate.simulator.internal.world.Channel;
import navgate.simulator.internal.world.Dilution;

/** The Zodiac binary messages that describe an epoch. */
final class ZodiacOutputs {
  private static final Channel IDLE = new Channel(0, 0, 0, 0, false);

  private ZodiacOutputs() {}

  private static Draft measured(Solution solution, long sequence) {
    long millis = solution.gpsMillisOfWeek();
    return new Draft()
        .set("measurementSequence", sequence)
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

  static Draft geodetic(Solution solution, long sequence) {
    Route.Point point = solution.point();
    return measured(solution, sequence)
        .set("invalid", Map.of("tooFewSatellites", !solution.hasFix()))
        .set("solution", Map.of())
        .set("satellitesUsed", solution.usedPrns().size())
        .set("navigation", Map.of())
        .set("utc", solution.utcFields("nanoseconds", solution.nanoOfSecond()))
        .set("latitude", Math.toRadians(solution.inDatum().lat()))
        .set("longitude", Math.toRadians(solution.inDatum().lon()))
        .set("height", point.place().height())
        .set("geoidSeparation", Route.GEOID_SEPARATION)
        .set("speed", point.speed())
        .set("course", Math.toRadians(point.track()))
        .set("magneticVariation", 0)
        .set("climb", point.climb())
        .set("horizontalError", solution.horizontalError())
        .set("verticalError", solution.verticalError())
        .set("timeError", 0)
        .set("speedError", 0)
        .set("clockBias", 0)
        .set("clockBiasDeviation", 0)
        .set("clockDrift", 0)
        .set("clockDriftDeviation", 0);
  }

  static Draft channelSummary(Solution solution, long sequence) {
    return measured(solution, sequence)
        .set(
            "channels",
            Draft.padded(solution.sky().stream().map(ZodiacOutputs::signal), signal(IDLE)));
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

  static Draft visible(Solution solution) {
    Dilution best = Dilution.of(solution.sky());
    return new Draft()
        .set("bestGdop", best.gdop())
        .set("bestPdop", best.pdop())
        .set("bestHdop", best.hdop())
        .set("bestVdop", best.vdop())
        .set("bestTdop", best.tdop())
        .set("visibleCount", solution.sky().size())
        .set(
            "satellites",
            Draft.padded(solution.sky().stream().map(ZodiacOutputs::bearing), bearing(IDLE)));
  }

  private static Map<String, Object> bearing(Channel channel) {
    return Map.of(
        "prn", channel.prn(),
        "azimuth", Math.toRadians(Math.IEEEremainder(channel.azimuth(), 360)),
        "elevation", Math.toRadians(channel.elevation()));
  }
}
