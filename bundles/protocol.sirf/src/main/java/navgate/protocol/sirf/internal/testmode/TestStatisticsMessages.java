package navgate.protocol.sirf.internal.testmode;

import static navgate.codec.Declaration.output;
import static navgate.codec.binary.Fields.bits;
import static navgate.codec.binary.Fields.flag;
import static navgate.codec.binary.Fields.reserved;
import static navgate.codec.binary.Fields.s16;
import static navgate.codec.binary.Fields.s32;
import static navgate.codec.binary.Fields.u16;
import static navgate.codec.binary.Fields.u8;
import static navgate.codec.binary.Fields.unsignedBits;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Field;
import navgate.codec.binary.Layout;

/** How well all channels tracked one satellite over a test period. */
final class TestStatisticsMessages {
  private static final List<Field> TEST =
      List.of(u16("prn"), u16("period").unit("s"), u16("bitSyncTime").unit("s"));

  /** A status count is 100 ms of one channel without phase lock (poor) or with it (good). */
  private static final List<Field> COUNTS =
      List.of(
          u16("bitCount"),
          u16("poorStatusCount"),
          u16("goodStatusCount"),
          u16("parityErrors"),
          u16("lostVcoCount"));

  private static final List<Field> FRAME_SYNC = List.of(u16("frameSyncTime").unit("s"));

  private static final List<Field> SIGNAL =
      List.of(
          s16("cn0Mean").per(10).unit("dB-Hz"),
          s16("cn0Sigma").per(10).unit("dB-Hz"),
          s16("clockDriftChange").per(10).unit("Hz"),
          s32("clockDrift").per(10).unit("Hz"),
          s16("bad1kHzBitCount"),
          s32("absI20ms"));

  private static final Field ABS_Q_1MS = s32("absQ1ms");
  private static final Field RTC_FREQUENCY = u16("rtcFrequency").unit("Hz");

  /** Nothing in a frame tells modes 2 and 3 apart. Mode 2 reserves all that follows the drift. */
  private static final Layout MODE_2_OR_3 =
      fullReport(ABS_Q_1MS, reserved(4), RTC_FREQUENCY, reserved(6));

  private static final Layout MODES_3_TO_6 =
      fullReport(
          s32("absQ20ms"),
          s32("phaseLock").per(1000),
          RTC_FREQUENCY,
          u16("eclkRatio").times(3).per(65_535),
          bits("inputs", 1, unsignedBits("agc", 0, 7).range(0, 63), flag("timerSync", 7)),
          reserved(3));

  /** The condition keeps a full report that was cut short from passing as this one. */
  private static final Layout XTRAC =
      joined(
              List.of(
                  List.of(u8("testMode").range(3, 4), u8("variant")),
                  TEST,
                  SIGNAL,
                  List.of(ABS_Q_1MS)))
          .onlyWhen(payload -> payload.u8(0) == 3 || payload.u8(0) == 4);

  private TestStatisticsMessages() {}

  static List<Declaration<Layout>> declarations() {
    return List.of(
        output(
            "16",
            "testMode1",
            "Tracking counts of test mode 1 (Table 3-53)",
            joined(List.of(TEST, COUNTS))),
        output(
            "20",
            "testMode2Or3",
            "Tracking, signal and clock in test mode 2 or 3 (Tables 3-60 and 3-62)",
            MODE_2_OR_3),
        output(
            "20", "testMode4", "Signal and clock in SiRFXTrac's test mode 4 (Table 3-64)", XTRAC),
        output(
            "46",
            "testModes3To6",
            "Tracking, signal and clocks in test modes 3 to 6 (Table 3-78)",
            MODES_3_TO_6));
  }

  private static Layout fullReport(Field... tail) {
    return joined(List.of(TEST, COUNTS, FRAME_SYNC, SIGNAL, List.of(tail)));
  }

  private static Layout joined(List<List<Field>> runs) {
    return Layout.bigEndian(runs.stream().flatMap(List::stream).toArray(Field[]::new));
  }
}
