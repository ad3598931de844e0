package navgate.simulator.internal.firmware;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import navgate.simulator.Uart;

/** What a Jupiter says about itself. */
final class ZodiacStatus {
  static final int SATELLITES = 32;

  private ZodiacStatus() {}

  static Draft identity(String version) {
    return new Draft().set("version", version).set("date", "11/26/97");
  }

  static Draft selfTest() {
    return new Draft()
        .set(
            "failures",
            Map.of("rom", 0, "ram", 0, "eeprom", 0, "dualPortRam", 0, "dsp", 0, "rtc", 0))
        .set("port1Errors", 0)
        .set("port2Errors", 0)
        .set("port1Bytes", 0)
        .set("port2Bytes", 0)
        .set("version", 1.8);
  }

  static Draft ports(Uart uart) {
    return new Draft().set("port1", Map.of("baud", uart.baud())).set("port2", Map.of("baud", 9600));
  }

  /** Message 1012. */
  static Draft of(Settings settings) {
    List<Integer> candidates =
        IntStream.rangeClosed(1, SATELLITES)
            .filter(prn -> !settings.excludedPrns.contains(prn))
            .boxed()
            .toList();
    Draft report =
        new Draft()
            .set("status", flags(settings))
            .set("coldStartTimeout", 300)
            .set("dgpsTimeout", 45)
            .set("elevationMask", Math.toRadians(settings.elevationMask))
            .set("candidates", candidates)
            .set("require", Map.of())
            .set("minSatellites", settings.minSatellites)
            .set("maxHorizontalError", 100)
            .set("maxVerticalError", 150)
            .set("platform", "default");
    settings.ifStored("1214", set -> report.set("dgpsTimeout", set.integer("timeout")));
    settings.ifStored("1216", set -> report.set("coldStartTimeout", set.integer("timeout")));
    settings.ifStored(
        "1217", set -> report.copy(set, "require", "maxHorizontalError", "maxVerticalError"));
    settings.ifStored("1220", set -> report.copy(set, "platform"));
    return report;
  }

  private static Map<String, Boolean> flags(Settings settings) {
    Map<String, Boolean> flags = new HashMap<>();
    settings.ifStored("1214", set -> flags.put("dgpsDisabled", set.isSet("control.disabled")));
    settings.ifStored("1216", set -> flags.put("coldStartDisabled", set.isSet("disabled")));
    settings.ifStored(
        "1218", set -> flags.put("activeAntenna", set.text("antennaType").equals("active")));
    for (String feature : List.of("heldAltitude", "trackSmoothing", "positionPinning")) {
      settings.ifStored(
          "1221", set -> flags.put(feature + "Disabled", set.isSet("disable." + feature)));
    }
    return flags;
  }
}
