package navgate.protocol.sirf.internal;

import static navgate.codec.Declaration.output;
import static navgate.codec.binary.Fields.bits;
import static navgate.codec.binary.Fields.flag;
import static navgate.codec.binary.Fields.group;
import static navgate.codec.binary.Fields.u16;
import static navgate.codec.binary.Fields.u32;
import static navgate.codec.binary.Fields.u8;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Bits;
import navgate.codec.binary.Layout;

/** The messages about satellites and the channels that track them. */
public final class TrackerMessages {
  static final int CN0_SAMPLES = 10;

  static final Layout MEASURED =
      Layout.bigEndian(
          u16("week").range(0, 1023),
          u32("timeOfWeek").per(100).unit("s").range(0, 604_799.99),
          // Not the length of the list: SiRFstar V says 12 and sends 18.
          u8("channelCount").orElse(NavigationMessages.CHANNELS),
          group(
                  "channels",
                  u8("prn"),
                  u8("azimuth").times(1.5).unit("deg").range(0, 360),
                  u8("elevation").per(2).unit("deg").range(0, 90),
                  trackingState(2),
                  u8("cn0").unit("dB-Hz").repeated(CN0_SAMPLES))
              .repeatedToEnd());

  private TrackerMessages() {}

  public static Bits trackingState(int bytes) {
    return bits(
        "state",
        bytes,
        flag("acquired", 0),
        flag("carrierPhaseValid", 1),
        flag("bitSync", 2),
        flag("subframeSync", 3),
        flag("carrierLocked", 4),
        flag("codeLocked", 5),
        flag("acquisitionFailed", 6),
        flag("ephemerisAvailable", 7));
  }

  static List<Declaration<Layout>> declarations() {
    return List.of(
        output(
            "4",
            "measuredTracker",
            "Each channel's satellite, direction, state and signal strength (Table 3-8)",
            MEASURED));
  }
}
