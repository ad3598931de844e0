package navgate.simulator.internal.firmware;

import java.util.Collections;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import navgate.geodesy.Ecef;
import navgate.geodesy.Ellipsoid;
import navgate.geodesy.GpsTime;
import navgate.simulator.Route;
import navgate.simulator.internal.world.Channel;

/** The SiRF binary messages that describe an epoch. */
final class SirfOutputs {
  private static final int CN0_SAMPLES = 10;

  private static final Channel IDLE = new Channel(0, 0, 0, 0, false);
  private static final Map<String, Boolean> TRACKING =
      Stream.of(
              "acquired",
              "carrierPhaseValid",
              "bitSync",
              "subframeSync",
              "carrierLocked",
              "codeLocked",
              "ephemerisAvailable")
          .collect(Collectors.toUnmodifiableMap(flag -> flag, flag -> true));

  private SirfOutputs() {}

  static Draft of(String id, Solution solution) {
    return switch (id) {
      case "2" -> measured(solution);
      case "4" -> tracker(solution);
      case "7" -> clock(solution);
      case "13" -> visible(solution);
      case "41" -> geodetic(solution);
      case "100" -> solution.health();
      default -> throw new IllegalArgumentException("no epoch has MID " + id);
    };
  }

  private static String fixType(Solution solution) {
    return solution.hasFix() ? "fourOrMoreSatellites" : "none";
  }

  private static Draft clock(Solution solution) {
    return weekTime(solution)
        .set("week", solution.gpsWeek())
        .set("satellitesUsed", solution.usedPrns().size())
        .set("clockDrift", 0)
        .set("clockBias", 0)
        .set("estimatedTime", solution.gpsMillisOfWeek());
  }

  private static Draft visible(Solution solution) {
    return new Draft()
        .set("count", solution.sky().size())
        .set(
            "satellites",
            solution.sky().stream()
                .map(
                    c -> Map.of("prn", c.prn(), "azimuth", c.azimuth(), "elevation", c.elevation()))
                .toList());
  }

  private static Draft weekTime(Solution solution) {
    return new Draft()
        .set("week", solution.gpsWeek() % GpsTime.WEEKS_PER_ERA)
        .set("timeOfWeek", solution.gpsMillisOfWeek() / 1000.0);
  }

  private static Draft tracker(Solution solution) {
    return weekTime(solution)
        .set(
            "channels",
            Draft.padded(solution.sky().stream().map(SirfOutputs::channel), channel(IDLE)));
  }

  private static Map<String, Object> channel(Channel channel) {
    return Map.of(
        "prn", channel.prn(),
        "azimuth", channel.azimuth(),
        "elevation", channel.elevation(),
        "state", channel.equals(IDLE) ? Map.of() : TRACKING,
        "cn0", Collections.nCopies(CN0_SAMPLES, channel.cn0()));
  }

  private static Draft measured(Solution solution) {
    Ecef place = Ellipsoid.WGS84.toEcef(solution.point().place());
    Ecef velocity = solution.velocity();
    return weekTime(solution)
        .set("x", Math.round(place.x()))
        .set("y", Math.round(place.y()))
        .set("z", Math.round(place.z()))
        .set("vx", velocity.x())
        .set("vy", velocity.y())
        .set("vz", velocity.z())
        .set("mode1", Map.of("fixType", fixType(solution)))
        .set("dop", solution.dop().hdop())
        .set("mode2", Map.of("validated", solution.hasFix()))
        .set("satellitesUsed", solution.usedPrns().size())
        .set("prns", Draft.padded(solution.usedPrns().stream(), 0));
  }

  private static Draft geodetic(Solution solution) {
    Route.Point point = solution.point();
    return weekTime(solution)
        .set("week", solution.gpsWeek())
        .set("validity", Map.of())
        .set("mode", Map.of("fixType", fixType(solution), "validated", solution.hasFix()))
        .set(
            "utc",
            solution.utcFields(
                "second", solution.utc().getSecond() + solution.nanoOfSecond() / 1e9))
        .set("prns", solution.usedPrns())
        .set("latitude", point.place().lat())
        .set("longitude", point.place().lon())
        .set("altitudeEllipsoid", point.place().height())
        .set("altitudeMsl", point.altMsl())
        .set("datum", "wgs84")
        .set("speed", point.speed())
        .set("course", point.track())
        .set("climb", point.climb())
        .set("horizontalError", solution.horizontalError())
        .set("verticalError", solution.verticalError())
        .set("clockBias", 0)
        .set("clockDrift", 0)
        .set("satellitesUsed", solution.usedPrns().size())
        .set("hdop", solution.dop().hdop())
        .set("additionalMode", Map.of());
  }
}
