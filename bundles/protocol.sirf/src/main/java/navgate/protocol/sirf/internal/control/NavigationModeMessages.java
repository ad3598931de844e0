package navgate.protocol.sirf.internal.control;

import static navgate.codec.Declaration.input;
import static navgate.codec.binary.Fields.reserved;
import static navgate.codec.binary.Fields.s16;
import static navgate.codec.binary.Fields.u16;
import static navgate.codec.binary.Fields.u8;
import static navgate.protocol.sirf.internal.Dialects.AXIOM;
import static navgate.protocol.sirf.internal.Dialects.SIRF_GSW;
import static navgate.protocol.sirf.internal.Dialects.UBLOX_MS1;
import static navgate.protocol.sirf.internal.Dialects.UBLOX_TIM;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Layout;
import navgate.codec.binary.Scalar;

/** The messages that choose how a solution is computed and stated. */
final class NavigationModeMessages {
  private static final Scalar DEGRADED_MODE =
      u8("degradedMode")
          .names(
              "directionThenClock", "clockThenDirection", "directionOnly", "clockOnly", "disabled")
          .orElse("disabled");
  private static final Scalar ALTITUDE = s16("altitude").unit("m").range(-1000, 10_000).orElse(0);
  private static final Scalar ALTITUDE_HOLD =
      u8("altitudeHold").names("auto", "always", "disabled").orElse("auto");
  private static final Scalar ALTITUDE_SOURCE =
      u8("altitudeSource").names("lastComputed", "user").orElse("lastComputed");
  private static final Scalar DEGRADED_TIMEOUT = timeout("degradedTimeout");
  private static final Scalar DEAD_RECKONING_TIMEOUT = timeout("deadReckoningTimeout");
  private static final Scalar TRACK_SMOOTHING = u8("trackSmoothing").bool().orElse(false);

  private static final Layout MODE =
      Layout.bigEndian(
          reserved(2),
          DEGRADED_MODE,
          reserved(2),
          ALTITUDE,
          ALTITUDE_HOLD,
          ALTITUDE_SOURCE,
          reserved(1),
          DEGRADED_TIMEOUT,
          DEAD_RECKONING_TIMEOUT,
          TRACK_SMOOTHING);

  /** Older firmware gives a meaning to bytes that the reference manual reserves. */
  private static final Layout OLDER_MODE =
      Layout.bigEndian(
          u8("mode3d").bool().orElse(true),
          u8("altitudeConstraint").bool().orElse(true),
          DEGRADED_MODE,
          // Reserved, but all three manuals send 1.
          u8("unused").orElse(1),
          u8("deadReckoning").bool().orElse(true),
          ALTITUDE,
          ALTITUDE_HOLD,
          ALTITUDE_SOURCE.named(2, "dynamic"),
          timeout("coastTimeout"),
          DEGRADED_TIMEOUT,
          DEAD_RECKONING_TIMEOUT,
          TRACK_SMOOTHING);

  private NavigationModeMessages() {}

  static List<Declaration<Layout>> declarations() {
    return List.of(
        input(
                "136",
                "setNavigationMode",
                "Sets how to navigate with fewer than four satellites (Table 2-19)",
                MODE)
            .only(SIRF_GSW),
        input(
                "136",
                "setNavigationMode",
                "Sets how to navigate with fewer than four satellites (MS1 Table 1.6)",
                OLDER_MODE)
            .only(UBLOX_TIM, UBLOX_MS1, AXIOM),
        input(
                "141",
                "setEditingResidual",
                "Sets the filter's residual threshold; 0 turns editing off (Axiom Table 1.18)",
                Layout.bigEndian(u16("threshold").unit("m").range(0, 30_000)))
            .only(AXIOM),
        input(
                "142",
                "setSteadyState",
                "Sets the threshold of steady state detection (MS1 Table 1.14)",
                Layout.bigEndian(u8("threshold").per(10).unit("m/s2").range(0, 20)))
            .only(UBLOX_MS1, AXIOM),
        input(
                "143",
                "setStaticNavigation",
                "Freezes the position at low speed (Table 2-28)",
                Layout.bigEndian(u8("enabled").bool()))
            .only(SIRF_GSW, UBLOX_TIM),
        input(
                "143",
                "setStaticNavigation",
                "Freezes the position below a speed; 0 never does (Axiom Table 1.20)",
                Layout.bigEndian(u8("threshold").per(10).unit("m/s").range(0, 2)))
            .only(AXIOM),
        input(
                "196",
                "setDatum",
                "Chooses the map datum by its code; 216 is WGS-84 (TIM Table 3-128)",
                Layout.bigEndian(u8("datum").range(0, 218)))
            .only(UBLOX_TIM));
  }

  private static Scalar timeout(String name) {
    return u8(name).unit("s").range(0, 120).orElse(0);
  }
}
