package navgate.simulator.internal.firmware;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import navgate.api.message.Message;
import navgate.geodesy.Ecef;
import navgate.geodesy.Ellipsoid;
import navgate.geodesy.GpsTime;
import navgate.simulator.Route;
import navgate.simulator.internal.world.Channel;

/** A SiRFstar II that speaks SiRF binary, with u-blox's antenna supervisor. */
final class SirfFirmware implements Firmware {
  private static final String PROTOCOL = "sirf";
  private static final int CN0_SAMPLES = 10;
  private static final String FIX_TYPE = "fourOrMoreSatellites";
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

  @Override
  public List<Message> report(Solution solution) {
    return List.of(
        tracker(solution).toMessage(PROTOCOL, "4"),
        solution.health().toMessage(PROTOCOL, "100"),
        measured(solution).toMessage(PROTOCOL, "2"),
        geodetic(solution).toMessage(PROTOCOL, "41"));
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
            Draft.padded(solution.sky().stream().map(SirfFirmware::channel), channel(IDLE)));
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
        .set("mode1", Map.of("fixType", FIX_TYPE))
        .set("dop", solution.dop().hdop())
        .set("mode2", Map.of("validated", true))
        .set("satellitesUsed", solution.usedPrns().size())
        .set("prns", Draft.padded(solution.usedPrns().stream(), 0));
  }

  private static Draft geodetic(Solution solution) {
    Route.Point point = solution.point();
    return weekTime(solution)
        .set("week", solution.gpsWeek())
        .set("validity", Map.of())
        .set("mode", Map.of("fixType", FIX_TYPE, "validated", true))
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
