package navgate.protocol.sirf.internal.control;

import static navgate.codec.Declaration.input;
import static navgate.codec.binary.Fields.reserved;
import static navgate.codec.binary.Fields.s16;
import static navgate.codec.binary.Fields.s32;
import static navgate.codec.binary.Fields.u16;
import static navgate.codec.binary.Fields.u32;
import static navgate.codec.binary.Fields.u8;
import static navgate.protocol.sirf.internal.Dialects.SIRF_GSW;
import static navgate.protocol.sirf.internal.Dialects.UBLOX_TIM;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Field;
import navgate.codec.binary.Layout;
import navgate.codec.binary.Scalar;

/** The messages that trade fixes for power. */
final class PowerMessages {
  private static final Layout ADVANCED =
      Layout.bigEndian(
          u8("enabled").bool(),
          u8("fixes").range(1, 255).named(0, "continuous").orElse("continuous"),
          u8("timeBetweenFixes").unit("s"),
          reserved(1),
          errorLimit("maxHorizontalError"),
          errorLimit("maxVerticalError"),
          u8("maxResponseTime").unit("s").orElse(0),
          u8("accuracyPriority").names("none", "responseTime", "horizontalError").orElse("none"),
          u8("dutyCycle").times(5).unit("%").range(5, 100),
          u8("cyclePriority")
              .named(1, "timeBetweenFixes")
              .named(2, "dutyCycle")
              .orElse("timeBetweenFixes"),
          reserved(1));

  private static final Layout TRICKLE =
      Layout.bigEndian(
          s16("pushToFix").bool().orElse(false),
          s16("dutyCycle").per(10).unit("%").range(0.1, 100),
          s32("onTime").unit("ms").range(200, 900).orElse(200));

  private static final Scalar MAX_OFF_TIME = u32("maxOffTime").unit("ms").orElse(30_000);
  private static final Scalar MAX_SEARCH_TIME = u32("maxSearchTime").unit("ms").orElse(120_000);
  private static final Scalar PUSH_TO_FIX_PERIOD =
      u32("pushToFixPeriod").unit("s").range(10, 7200).orElse(1800);

  private PowerMessages() {}

  static List<Declaration<Layout>> declarations() {
    return List.of(
        input("53", "setAdvancedPower", "Sets SiRFXTrac's power management (Table 2-4)", ADVANCED)
            .only(SIRF_GSW),
        input(
            "151",
            "setTricklePower",
            "Sets TricklePower or push-to-fix; a duty cycle of 100 is full power (Table 2-38)",
            TRICKLE),
        acquisition(
                "Table 2-44",
                MAX_OFF_TIME,
                MAX_SEARCH_TIME,
                PUSH_TO_FIX_PERIOD,
                u16("adaptive").bool().orElse(false))
            .only(SIRF_GSW),
        acquisition("TIM Table 3-113", MAX_OFF_TIME, MAX_SEARCH_TIME, PUSH_TO_FIX_PERIOD)
            .only(UBLOX_TIM),
        input(
                "205.16",
                "shutDown",
                "Turns the chip off (Table 2-63)",
                Layout.bigEndian(u8("subId").is(16)))
            .only(SIRF_GSW));
  }

  private static Declaration<Layout> acquisition(String source, Field... fields) {
    return input(
        "167",
        "setLowPowerAcquisition",
        "Sets how long to search and to sleep when there is no fix (" + source + ")",
        Layout.bigEndian(fields));
  }

  private static Scalar errorLimit(String name) {
    return u8(name)
        .unit("m")
        .standsFor(1, 5, 10, 20, 40, 80, 160)
        .named(7, "unlimited")
        .orElse("unlimited");
  }
}
