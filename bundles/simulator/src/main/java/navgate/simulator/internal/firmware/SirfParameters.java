package navgate.simulator.internal.firmware;

import java.util.Map;

/** MID 19, which reports the settings back. */
final class SirfParameters {
  private SirfParameters() {}

  static Draft of(Settings settings) {
    Draft report = navigationMode(settings);
    report.set("dgpsSource", "none").set("dgpsMode", "auto").set("dgpsTimeout", 30);
    settings.ifStored("133", set -> report.set("dgpsSource", renamed(set.text("source"))));
    settings.ifStored(
        "138",
        set ->
            report
                .set("dgpsMode", renamed(set.text("mode")))
                .set("dgpsTimeout", set.integer("timeout")));
    report.set("staticNavigation", false).set("maxSearchTime", 120_000).set("maxOffTime", 30_000);
    settings.ifStored("143", set -> report.set("staticNavigation", set.isSet("enabled")));
    settings.ifStored("167", set -> report.copy(set, "maxSearchTime", "maxOffTime"));
    PowerSaving power = settings.power;
    return report
        .set("definition", "gsw2")
        .set("threeSatelliteLeastSquares", false)
        .set("dopMask", settings.dopMask)
        .set("elevationMask", settings.elevationMask)
        .set("powerMask", settings.powerMask)
        .set("pushToFix", power.pushToFix)
        .set("onTime", power.onTimeMillis)
        .set("interval", power.intervalSeconds() * 1000)
        .set("powerCycling", power.isCycling())
        .set("userTasksEnabled", false)
        .set("userTaskInterval", 0)
        .set(
            "powerManagement",
            Map.of(
                "mode",
                Map.of("dutyCycle", 0),
                "fixes",
                0,
                "timeBetweenFixes",
                0,
                "maxError",
                "unlimited",
                "maxResponseTime",
                0,
                "priority",
                Map.of("timing", "none", "accuracy", "none")));
  }

  private static Draft navigationMode(Settings settings) {
    Draft report =
        new Draft()
            .set("altitudeHoldMode", "auto")
            .set("altitudeSource", "lastComputed")
            .set("altitude", 0)
            .set("degradedMode", "clockThenDirection")
            .set("degradedTimeout", 30)
            .set("deadReckoningTimeout", 15)
            .set("trackSmoothing", false);
    settings.ifStored(
        "136",
        set ->
            report
                .set("altitudeHoldMode", renamed(set.text("altitudeHold")))
                .set("altitudeSource", renamed(set.text("altitudeSource")))
                .copy(set, "altitude", "degradedMode", "degradedTimeout")
                .copy(set, "deadReckoningTimeout", "trackSmoothing"));
    return report;
  }

  /** The commands have choices that MID 19 names otherwise, or lacks. */
  private static String renamed(String choice) {
    return switch (choice) {
      case "disabled" -> "never";
      case "rtcm" -> "serial";
      case "mixed" -> "auto";
      case "dynamic" -> "lastComputed";
      default -> choice;
    };
  }
}
