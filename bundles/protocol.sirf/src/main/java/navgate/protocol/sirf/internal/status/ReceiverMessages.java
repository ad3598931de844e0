package navgate.protocol.sirf.internal.status;

import static navgate.codec.Declaration.output;
import static navgate.codec.binary.Fields.bits;
import static navgate.codec.binary.Fields.flag;
import static navgate.codec.binary.Fields.group;
import static navgate.codec.binary.Fields.reserved;
import static navgate.codec.binary.Fields.s16;
import static navgate.codec.binary.Fields.s32;
import static navgate.codec.binary.Fields.textToEnd;
import static navgate.codec.binary.Fields.u16;
import static navgate.codec.binary.Fields.u32;
import static navgate.codec.binary.Fields.u8;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Layout;

/** What the receiver says of its firmware, clock, processor and power state. */
public final class ReceiverMessages {
  public static final Layout CLOCK =
      Layout.bigEndian(
          u16("week"),
          u32("timeOfWeek").per(100).unit("s").range(0, 604_799.99),
          u8("satellitesUsed"),
          // Unsigned in the table, but a slow oscillator must not read as 4 GHz fast.
          s32("clockDrift").unit("Hz"),
          u32("clockBias").unit("ns"),
          u32("estimatedTime").unit("ms"));

  public static final Layout THROUGHPUT =
      Layout.bigEndian(
          u16("maxSegmentTime").per(186).unit("ms"),
          u16("maxLatency").per(186).unit("ms"),
          u16("averageTrackTime").per(186).unit("ms"),
          u16("lastMillisecond").unit("ms").range(0, 1000));

  private static final Layout VISIBLE =
      Layout.bigEndian(
          u8("count").count(),
          group(
                  "satellites",
                  u8("prn"),
                  s16("azimuth").unit("deg").range(0, 360),
                  s16("elevation").unit("deg").range(-90, 90))
              .repeatedBy("count"));

  private static final Layout PULSE_TIME =
      Layout.bigEndian(
          u8("hour").range(0, 23),
          u8("minute").range(0, 59),
          u8("second").range(0, 60),
          u8("day").range(1, 31),
          u8("month").range(1, 12),
          u16("year"),
          s16("utcOffset").unit("s"),
          u32("utcOffsetFraction").unit("ns"),
          bits("status", 1, flag("timeValid", 0), flag("utc", 1), flag("utcOffsetCurrent", 2)),
          reserved(4));

  public static final Layout OK_TO_SEND = Layout.bigEndian(u8("okToSend").bool());

  private ReceiverMessages() {}

  static List<Declaration<Layout>> declarations() {
    return List.of(
        output(
            "6",
            "softwareVersion",
            "The firmware's version string (Table 3-10)",
            Layout.bigEndian(textToEnd("version"))),
        output(
            "7",
            "clockStatus",
            "The time, bias and drift of the receiver's clock (Table 3-11)",
            CLOCK),
        output(
            "9", "cpuThroughput", "How busy the receiver's processor is (Table 3-14)", THROUGHPUT),
        output("13", "visibleList", "The satellites above the horizon (Table 3-48)", VISIBLE),
        output(
            "18",
            "okToSend",
            "Whether a power-cycling receiver is listening (Table 3-56)",
            OK_TO_SEND),
        output("52", "ppsTime", "The time of the pulse just sent (Table 3-93)", PULSE_TIME),
        output(
            "255",
            "developmentData",
            "A line of the firmware's debug text (Table 3-116)",
            Layout.bigEndian(textToEnd("text"))));
  }
}
