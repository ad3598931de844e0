package navgate.protocol.sirf.internal.raw;

import static navgate.codec.Declaration.output;
import static navgate.codec.binary.Fields.group;
import static navgate.codec.binary.Fields.reserved;
import static navgate.codec.binary.Fields.s16;
import static navgate.codec.binary.Fields.s32;
import static navgate.codec.binary.Fields.u16;
import static navgate.codec.binary.Fields.u32;
import static navgate.codec.binary.Fields.u8;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Layout;
import navgate.protocol.sirf.internal.TrackerMessages;

/** What the tracking loops measure and demodulate, before any navigation. */
final class RawTrackerMessages {
  private static final Layout RAW_TRACKER =
      Layout.bigEndian(
          u32("channel").range(1, 12),
          u16("prn"),
          TrackerMessages.trackingState(2),
          u32("bitNumber").range(0, 30_240_000),
          u16("millisecond").unit("ms").range(0, 20),
          u16("chip").unit("chips").range(0, 1023),
          u32("codePhase").per(0x1p16).unit("chips"),
          s32("carrierDoppler").per(0x1p10).unit("rad/2ms"),
          u32("timeTag").unit("ms"),
          // The text's step of 0.00185 cycles disagrees with the table and with the example's
          // Doppler.
          s32("deltaCarrier").per(0x1p10).unit("cycles"),
          u16("searchCount"),
          u8("cn0").unit("dB-Hz").repeated(10),
          u8("powerLossCount").range(0, 50),
          u8("phaseLossCount").range(0, 50),
          u16("integrationInterval").unit("ms"),
          u16("correlationInterval").times(2).unit("ms"));

  private static final Layout SUBFRAME =
      Layout.bigEndian(u8("channel"), u8("prn"), u32("words").repeated(10));

  private static final Layout CORRECTIONS =
      Layout.bigEndian(u16("length").count(), u8("rtcm").repeatedBy("length"));

  private static final Layout TEST_TRACK =
      Layout.bigEndian(
          u16("prn"),
          u32("acquisitionClock"),
          u32("codePhase").per(0x1p11).unit("chips"),
          s32("carrierPhase").per(0x1p32).unit("cycles"),
          s32("carrierFrequency").times(476).per(1e6).unit("Hz"),
          s16("carrierAcceleration").times(476).per(1e3).unit("Hz/s"),
          s32("codeCorrections"),
          s32("codeOffset").per(0x1p11).unit("chips"),
          s16("millisecondTime").per(1000).unit("s"),
          s32("bitTime").per(50).unit("s"),
          reserved(16));

  private static final Layout SPURS =
      Layout.bigEndian(
          u8("subId").is(7),
          u8("testStatus"),
          group("spurs", u32("frequency").unit("Hz"), u16("cn0").per(10).unit("dB-Hz"))
              .repeated(4));

  private RawTrackerMessages() {}

  static List<Declaration<Layout>> declarations() {
    return List.of(
        output(
                "5",
                "rawTracker",
                "One channel's code and carrier measurements (GPS-MS1 Table 1.34)",
                RAW_TRACKER)
            .deriving(Ranges::ofRawTracker),
        output(
                "8",
                "subframe",
                "One subframe of the 50 bit/s navigation message (Table 3-13)",
                SUBFRAME)
            .deriving(Subframes::unpack),
        output(
            "17",
            "differentialCorrections",
            "RTCM SC-104 data as received (Table 3-55)",
            CORRECTIONS),
        output("55", "testMode4Track", "Tracking data in test mode 4 (Table 3-95)", TEST_TRACK),
        output(
            "63.7",
            "testMode7Spurs",
            "Suspected continuous-wave interference (Table 3-107)",
            SPURS));
  }
}
