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
import static navgate.codec.binary.Fields.u8;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Field;
import navgate.codec.binary.Layout;
import navgate.codec.binary.Reader;

/** MID 225, of which the manual describes one sub-ID. */
final class StatisticsMessages {
  private static final int STATISTICS = 6;

  private static final Field LEAST_SQUARES_STATUS =
      bits(
          "leastSquaresStatus",
          2,
          flag("uncertaintyExceeded", 0),
          flag("inputError", 1),
          flag("underdetermined", 2),
          flag("matrixInversionFailed", 3),
          flag("tooManyIterations", 4),
          flag("altitudeCheckFailed", 5),
          flag("timeCheckFailed", 6),
          flag("measurementFault", 7),
          flag("dopExceeded", 8),
          flag("velocityCheckFailed", 9));

  private static final Field FILTER_STATUS =
      u16("filterStatus").names("good", "noSolution", "altitudeOutOfRange", "velocityOutOfRange");

  private static final int KALMAN_FILTER = 5;

  private StatisticsMessages() {}

  static List<Declaration<Layout>> declarations() {
    Layout leastSquares = statistics(LEAST_SQUARES_STATUS);
    Reader mode = leastSquares.reader("positionMode");
    return List.of(
        output(
            "225.6",
            "statistics",
            "How the first fix was reached, by least squares (Table 3-110)",
            leastSquares.onlyWhen(payload -> mode.raw(payload) != KALMAN_FILTER)),
        output(
            "225.6",
            "statistics",
            "How the first fix was reached, by the filter (Table 3-110)",
            statistics(FILTER_STATUS).onlyWhen(payload -> mode.raw(payload) == KALMAN_FILTER)),
        output(
            "225",
            "proprietaryData",
            "Reserved for SiRF's own use (chapter 3)",
            Layout.bigEndian(bytesToEnd("data"))
                .onlyWhen(payload -> payload.length() == 0 || payload.u8(0) != STATISTICS)));
  }

  /** Only SiRFLoc fills in the fields about aiding, and the manual gives them no units. */
  private static Layout statistics(Field status) {
    return Layout.bigEndian(
        u8("subId").is(STATISTICS),
        group(
            "timeToFirstFix",
            u16("sinceReset").per(10).unit("s"),
            u16("sinceAiding").per(10).unit("s"),
            u16("firstNavigation").per(10).unit("s")),
        group("aidingError", s32("north"), s32("east"), s32("down"), s32("time"), s16("frequency")),
        group("uncertainty", u8("horizontal"), u16("vertical"), u8("time"), u8("frequency")),
        u8("aidedEphemerides"),
        u8("aidedAcquisitions"),
        u8("navigationMode")
            .names(
                "none",
                "approximate",
                "timeTransfer",
                "stationary",
                "leastSquares",
                "kalmanFilter",
                "sirfDrive",
                "dgpsBase"),
        u8("positionMode")
            .names(
                "noSyncApproximateTime",
                "noSyncAccurateTime",
                "bitSyncApproximateTime",
                "bitSyncAccurateTime",
                "frameSync",
                "kalmanFilter",
                "none"),
        status,
        u8("startMode").names("cold", "warm", "hot", "fast"),
        reserved(1));
  }
}
