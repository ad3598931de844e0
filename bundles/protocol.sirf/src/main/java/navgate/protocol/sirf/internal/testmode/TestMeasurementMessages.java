package navgate.protocol.sirf.internal.testmode;

import static navgate.codec.Declaration.output;
import static navgate.codec.binary.Fields.group;
import static navgate.codec.binary.Fields.reserved;
import static navgate.codec.binary.Fields.s32;
import static navgate.codec.binary.Fields.u32;
import static navgate.codec.binary.Fields.u8;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Field;
import navgate.codec.binary.Layout;
import navgate.codec.binary.Scalar;

/** The measurements of SiRFLoc 2's test mode 4, read as one record for each channel reporting. */
final class TestMeasurementMessages {

  private static final Scalar CHANNEL_COUNT = u8("channelCount").range(1, 12);
  private static final Field CHANNEL = u8("channel");
  private static final Field PRN = u8("prn");
  private static final Field TIME_TAG = u32("timeTag").unit("ms");

  /** Dead reckoning has its sub-ID where this has its count, so only the exact length marks it. */
  private static final Layout RANGES =
      Layout.bigEndian(
              CHANNEL_COUNT.count(),
              reserved(4),
              group(
                      "channels",
                      CHANNEL,
                      PRN,
                      TIME_TAG,
                      u32("pseudorange").per(10).unit("m"),
                      s32("carrierFrequency").per(100).unit("m/s"))
                  .repeatedBy("channelCount"))
          .onlyAtExactLength();

  private static final Layout LOOPS =
      Layout.bigEndian(
          CHANNEL_COUNT.count(),
          reserved(4),
          group(
                  "channels",
                  CHANNEL,
                  PRN,
                  TIME_TAG,
                  s32("carrierDopplerRate").per(0x100000).unit("cycles/2ms/10ms"),
                  s32("carrierDoppler").per(0x100000).unit("cycles/2ms"),
                  s32("carrierPhase").per(0x400).unit("cycles"),
                  s32("codeOffset").per(0x181000).unit("chips"))
              .repeatedBy("channelCount"));

  private TestMeasurementMessages() {}

  static List<Declaration<Layout>> declarations() {
    return List.of(
        output(
            "48",
            "testMode4Ranges",
            "Pseudorange and carrier in SiRFLoc 2's test mode 4 (Table 3-80)",
            RANGES),
        output(
            "49",
            "testMode4Loops",
            "Tracking loops in SiRFLoc 2's test mode 4 (Table 3-89)",
            LOOPS));
  }
}
