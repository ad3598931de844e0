package navgate.simulator.internal.firmware;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import navgate.geodesy.Datum;
import navgate.geodesy.Datums;
import navgate.simulator.internal.world.Channel;
import navgate.simulator.internal.world.Dilution;

/** What the host can set. It outlives restarts and switches of protocol, but not a power cut. */
final class Settings {
  private static final int HIGHEST_DOP = 50;

  double elevationMask = 7.5;
  int powerMask = 20;
  final Set<Integer> excludedPrns = new HashSet<>();
  int minSatellites = 4;
  String dopMask = "never";
  int dopLimit = HIGHEST_DOP;
  Datum datum = Datums.named("wgs84").orElseThrow();
  int zodiacDatumCode;
  final Map<Integer, Datum> userDatums = new HashMap<>();
  final PowerSaving power = new PowerSaving();
  final Schedule schedule = new Schedule();

  /** The IDs of the sentences that go without a checksum. */
  final Set<String> unchecked = new HashSet<>();

  /** The last request of each ID, for settings that are only ever reported back. */
  final Map<String, Request> stored = new HashMap<>();

  boolean admits(Channel channel) {
    return channel.elevation() >= elevationMask
        && channel.cn0() >= powerMask
        && !excludedPrns.contains(channel.prn());
  }

  boolean admits(Dilution dop) {
    double masked =
        switch (dopMask) {
          case "auto", "pdop" -> dop.pdop();
          case "hdop" -> dop.hdop();
          case "gdop" -> dop.gdop();
          default -> 0;
        };
    return masked <= dopLimit && dop.gdop() <= HIGHEST_DOP;
  }

  /** Passes the last request of this ID to {@code reader}, if there was one. */
  void ifStored(String id, Consumer<Request> reader) {
    Request request = stored.get(id);
    if (request != null) {
      reader.accept(request);
    }
  }
}
