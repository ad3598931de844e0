package navgate.protocol.sirf.internal.status;

import static navgate.codec.Declaration.output;
import static navgate.codec.binary.Fields.bits;
import static navgate.codec.binary.Fields.bytesToEnd;
import static navgate.codec.binary.Fields.flag;
import static navgate.codec.binary.Fields.group;
import static navgate.codec.binary.Fields.reserved;
import static navgate.codec.binary.Fields.s16;
import static navgate.codec.binary.Fields.s32;
import static navgate.codec.binary.Fields.u16;
import static navgate.codec.binary.Fields.u32;
import static navgate.codec.binary.Fields.u8;
import static navgate.codec.binary.Fields.unsignedBits;

import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import navgate.api.bytes.ByteView;
import navgate.codec.Declaration;
import navgate.codec.binary.Layout;
import navgate.codec.binary.Scalar;
import navgate.protocol.sirf.internal.Dialects;
import navgate.protocol.sirf.internal.control.ControlTables;

/** The answers to commands, and to polls for settings. */
public final class ReplyMessages {
  private static final int SIRFSTAR_1_BYTES = 23;

  private static final Scalar ALTITUDE_HOLD_MODE =
      u8("altitudeHoldMode").names("auto", "always", "never");
  private static final Scalar ALTITUDE_SOURCE = u8("altitudeSource").names("lastComputed", "user");
  private static final Scalar ALTITUDE = s16("altitude").unit("m").range(-1000, 10_000);
  private static final Scalar DEGRADED_MODE =
      u8("degradedMode")
          .names(
              "directionThenClock", "clockThenDirection", "directionOnly", "clockOnly", "disabled");
  private static final Scalar DEGRADED_TIMEOUT = u8("degradedTimeout").unit("s").range(0, 120);
  private static final Scalar DEAD_RECKONING_TIMEOUT =
      u8("deadReckoningTimeout").unit("s").range(0, 120);
  private static final Scalar TRACK_SMOOTHING = u8("trackSmoothing").bool();
  private static final Scalar DOP_MASK =
      u8("dopMask").names("auto", "pdop", "hdop", "gdop", "never");
  private static final Scalar ELEVATION_MASK =
      s16("elevationMask").per(10).unit("deg").range(-20, 90);
  private static final Scalar POWER_MASK = u8("powerMask").unit("dB-Hz");
  private static final Scalar DGPS_MODE = u8("dgpsMode").names("auto", "exclusive", "never");
  private static final Scalar DGPS_TIMEOUT = u8("dgpsTimeout").unit("s");

  /** The TIM reserves the first field and the power management group. */
  private static final Layout PARAMETERS =
      Layout.bigEndian(
          u8("definition").names("gsw2", "apm"),
          reserved(3),
          ALTITUDE_HOLD_MODE,
          ALTITUDE_SOURCE,
          ALTITUDE,
          DEGRADED_MODE,
          DEGRADED_TIMEOUT,
          DEAD_RECKONING_TIMEOUT,
          TRACK_SMOOTHING,
          u8("staticNavigation").bool(),
          u8("threeSatelliteLeastSquares").bool(),
          reserved(4),
          DOP_MASK,
          ELEVATION_MASK,
          POWER_MASK,
          reserved(4),
          u8("dgpsSource").names("none", "sbas", "serial", "beacon", "software"),
          DGPS_MODE,
          DGPS_TIMEOUT,
          reserved(4),
          u8("pushToFix").bool(),
          s32("onTime").unit("ms"),
          s32("interval").unit("ms"),
          u8("userTasksEnabled").bool(),
          s32("userTaskInterval").unit("ms"),
          u8("powerCycling").bool(),
          // Table 3-57 says seconds; MID 167, which sets them, and the TIM manual say milliseconds.
          u32("maxSearchTime").unit("ms"),
          u32("maxOffTime").unit("ms"),
          group(
              "powerManagement",
              bits(
                  "mode",
                  1,
                  unsignedBits("dutyCycle", 0, 5).times(5).unit("%").range(0, 100),
                  flag("enabled", 7)),
              u16("fixes"),
              u16("timeBetweenFixes").unit("s"),
              u8("maxError").names("1m", "5m", "10m", "20m", "40m", "80m", "160m", "unlimited"),
              u8("maxResponseTime").unit("s"),
              bits(
                  "priority",
                  1,
                  unsignedBits("timing", 0, 2).names("none", "timeBetweenFixes", "dutyCycle"),
                  unsignedBits("accuracy", 2, 2)
                      .names("none", "responseTime", "horizontalError"))));

  /** Of this length exactly, so that the long form cut short is damaged and not misread. */
  public static final Layout SIRFSTAR_1_PARAMETERS =
      Layout.bigEndian(
              u8("altitudeConstraint").bool(),
              ALTITUDE_HOLD_MODE,
              ALTITUDE_SOURCE,
              ALTITUDE,
              DEGRADED_MODE,
              DEGRADED_TIMEOUT,
              DEAD_RECKONING_TIMEOUT,
              TRACK_SMOOTHING,
              DOP_MASK,
              DGPS_MODE,
              DGPS_TIMEOUT,
              ELEVATION_MASK,
              POWER_MASK,
              u16("editingResidual"),
              u8("steadyStateThreshold").per(10).unit("m/s2"),
              u8("staticThreshold").per(10),
              u8("lowPowerMode"),
              u8("dutyCycle").unit("%").range(0, 100),
              u16("onTime").unit("ms"))
          .onlyWhen(payload -> payload.length() == SIRFSTAR_1_BYTES);

  private ReplyMessages() {}

  static List<Declaration<Layout>> declarations() {
    Layout answer = Layout.bigEndian(u8("messageId"));
    return List.of(
        output("11", "acknowledgment", "A command was accepted (Table 3-46)", answer),
        output("12", "negativeAcknowledgment", "A command was refused (Table 3-47)", answer),
        output("19", "navigationParameters", "The settings in force (Table 3-57)", PARAMETERS),
        output(
            "19",
            "navigationParameters",
            "The settings in force on SiRFstar I (GPS-MS1 Table 1.45)",
            SIRFSTAR_1_PARAMETERS),
        output(
                "43",
                "commandParameters",
                "A setting, as the payload of the command that would make it (Table 3-76)",
                Layout.bigEndian(u8("messageId"), bytesToEnd("data")))
            .deriving(ReplyMessages::polledCommand));
  }

  /** Reads the data of MID 43 by the table of the command that it repeats. */
  private static Map<String, Object> polledCommand(Map<String, Object> fields) {
    String id = String.valueOf(fields.get("messageId"));
    ByteView data = ByteView.of(HexFormat.of().parseHex(String.valueOf(fields.get("data"))));
    return ControlTables.declarations().stream()
        .filter(command -> command.baseId().equals(id) && command.existsIn(Dialects.SIRF_GSW))
        .filter(command -> command.layout().leftOver(data) >= 0)
        .min(Comparator.comparingInt(command -> command.layout().leftOver(data)))
        .map(command -> Map.<String, Object>of(command.name(), command.layout().read(data)))
        .orElse(Map.of());
  }
}
