package navgate.protocol.sirf.internal.raw;

import static navgate.codec.Declaration.output;
import static navgate.codec.binary.Fields.f32;
import static navgate.codec.binary.Fields.reserved;
import static navgate.codec.binary.Fields.s16;
import static navgate.codec.binary.Fields.u16;
import static navgate.codec.binary.Fields.u32;
import static navgate.codec.binary.Fields.u8;

import java.util.ArrayList;
import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Layout;
import navgate.codec.binary.Scalar;
import navgate.protocol.sirf.internal.raw.DoubleOrder.Expected;

/** The inputs of the navigation filter: MID 28 to 31. */
final class NavigationLibraryMessages {
  private static final Layout DGPS =
      Layout.bigEndian(
          s16("prn"),
          s16("issueOfData"),
          u8("source").names("none", "sbas", "external", "internalBeacon", "software"),
          f32("pseudorangeCorrection").unit("m"),
          f32("pseudorangeRateCorrection").unit("m/s"),
          f32("correctionAge").unit("s"),
          reserved(8));

  private NavigationLibraryMessages() {}

  static List<Declaration<Layout>> declarations() {
    List<Declaration<Layout>> all = new ArrayList<>();
    for (DoubleOrder order : DoubleOrder.values()) {
      all.add(
          output(
                  "28",
                  "navLibMeasurement",
                  "One channel's pseudorange and carrier phase (Table 3-68)",
                  measurement(order))
              .deriving(Ranges::ofMeasurement));
      all.add(
          output(
              "30",
              "navLibSatelliteState",
              "One satellite's position, velocity and clock (Table 3-72)",
              satelliteState(order)));
      all.add(
          output(
              "31",
              "navLibInitialization",
              "The settings and estimates that navigation began with (Table 3-74)",
              initialization(order)));
    }
    all.add(
        output("29", "navLibDgps", "One satellite's differential correction (Table 3-71)", DGPS));
    return List.copyOf(all);
  }

  private static Layout measurement(DoubleOrder order) {
    return Layout.bigEndian(
            order.marker(),
            u8("channel").range(0, 11),
            u32("timeTag").unit("ms"),
            u8("prn"),
            // The TIM manual says ms; its example is in seconds.
            order.f64("softwareTime").unit("s"),
            order.f64("pseudorange").unit("m"),
            f32("carrierFrequency").unit("m/s"),
            order.f64("carrierPhase").unit("m"),
            u16("timeInTrack").unit("ms"),
            u8("syncFlags"),
            u8("cn0").unit("dB-Hz").repeated(10),
            u16("deltaRangeInterval").unit("ms"),
            u16("meanDeltaRangeTime").unit("ms"),
            s16("extrapolationTime").unit("ms"),
            u8("phaseErrorCount"),
            u8("lowPowerCount").range(0, 50))
        .onlyWhen(order.isLikeliest(timeAt(6), new Expected(14, 1e6, 1e10), distanceAt(26)));
  }

  private static Layout satelliteState(DoubleOrder order) {
    return Layout.bigEndian(
            order.marker(),
            u8("prn"),
            order.f64("timeOfWeek").unit("s"),
            order.f64("x").unit("m"),
            order.f64("y").unit("m"),
            order.f64("z").unit("m"),
            order.f64("velocityX").unit("m/s"),
            order.f64("velocityY").unit("m/s"),
            order.f64("velocityZ").unit("m/s"),
            order.f64("clockBias").unit("s"),
            f32("clockDrift").unit("s/s"),
            stateSource(),
            reserved(8),
            f32("ionosphericDelay").unit("m"))
        .onlyWhen(order.isLikeliest(timeAt(1), distanceAt(9), distanceAt(17), distanceAt(25)));
  }

  private static Scalar stateSource() {
    Scalar source =
        u8("source").names("none", "ephemeris", "almanac", "assistance", "recentAlmanac");
    for (int day = 1; day <= 7; day++) {
      source =
          source
              .named(0x10 + day, "serverEphemerisDay" + day)
              .named(0x20 + day, "clientEphemerisDay" + day);
    }
    return source;
  }

  private static Layout initialization(DoubleOrder order) {
    return Layout.bigEndian(
            order.marker(),
            reserved(1),
            u8("altitudeMode").names("lastKnown", "user", "external"),
            u8("altitudeSource"),
            f32("altitude").unit("m"),
            u8("degradedMode")
                .names(
                    "directionThenTime",
                    "timeThenDirection",
                    "directionOnly",
                    "timeOnly",
                    "disabled"),
            s16("degradedTimeout").unit("s"),
            s16("deadReckoningTimeout").unit("s"),
            reserved(2),
            u8("trackSmoothing").names("enabled", "disabled"),
            reserved(7),
            u8("dgpsSelection").names("auto", "exclusive", "never"),
            s16("dgpsTimeout").unit("s"),
            // Tenths, as in the TIM manual and MID 139. The reference's scale contradicts its
            // example.
            s16("elevationMask").per(10).unit("deg"),
            reserved(8),
            u8("staticNavigation").names("enabled", "disabled"),
            reserved(2),
            order.f64("x").unit("m"),
            order.f64("y").unit("m"),
            order.f64("z").unit("m"),
            u8("positionSource").names("rom", "user", "sram", "network"),
            order.f64("timeOfWeek").unit("s"),
            s16("week"),
            u8("timeSource").names("rom", "user", "sram", "rtc", "network"),
            // No unit: the reference says Hz, but the TIM's example is in s/s.
            order.f64("drift"),
            u8("driftSource").names("rom", "user", "sram", "calibration", "network"))
        .onlyWhen(
            order.isLikeliest(
                distanceAt(38),
                distanceAt(46),
                distanceAt(54),
                timeAt(63),
                new Expected(74, 1e-7, 1e6)));
  }

  private static Expected timeAt(int offset) {
    return new Expected(offset, 1e-3, 605_000);
  }

  private static Expected distanceAt(int offset) {
    return new Expected(offset, 1, 1e10);
  }
}
