package navgate.protocol.sirf.internal.raw;

import static navgate.codec.binary.Fields.bits;
import static navgate.codec.binary.Fields.unsignedBits;

import java.util.LinkedHashMap;
import java.util.Map;
import navgate.api.bytes.ByteView;
import navgate.codec.binary.Layout;
import navgate.protocol.sirf.internal.TrackerMessages;

/** Turns one channel's measurements into seconds, metres and hertz. */
final class Ranges {
  private static final double SPEED_OF_LIGHT = 299_792_458;
  private static final double L1_WAVELENGTH = SPEED_OF_LIGHT / 1_575_420_000;
  private static final double CHIPS_PER_MILLISECOND = 1023;
  private static final int MILLISECONDS_PER_BIT = 20;
  private static final int MILLISECONDS_PER_SECOND = 1000;
  private static final double HERTZ_PER_DOPPLER_UNIT = 1000 / (4 * Math.PI);

  private static final Layout GSW2_SYNC =
      Layout.bigEndian(
          bits(
              "sync",
              1,
              unsignedBits("integrationTime", 0, 1).standsFor(2, 10).unit("ms"),
              unsignedBits("alignment", 1, 2)
                  .names("none", "codeEpoch", "dataBit", "noMillisecondErrors"),
              unsignedBits("autocorrelation", 3, 2).names("ruledOut", "testing", "strongSignal")));
  private static final Layout GSW3_STATE = Layout.bigEndian(TrackerMessages.trackingState(1));

  private Ranges() {}

  /**
   * MID 5, after section 1.3.3 of the GPS-MS1 manual. These are the steps that one frame allows;
   * {@link RawTrackerSeries} does the rest. The ambiguous pseudorange is taken against the time
   * tag, modulo one light-second.
   */
  static Map<String, Object> ofRawTracker(Map<String, Object> fields) {
    Decoded channel = new Decoded(fields);
    Decoded state = channel.group("state");
    Map<String, Object> derived = new LinkedHashMap<>();
    // Until subframe sync the bit number does not count from the start of the week.
    if (state.isSet("codeLocked") && state.isSet("subframeSync")) {
      long whole =
          channel.integer("bitNumber") * MILLISECONDS_PER_BIT + channel.integer("millisecond");
      double fraction =
          (channel.number("chip") + channel.number("codePhase")) / CHIPS_PER_MILLISECOND;
      double delay =
          (Math.floorMod(channel.integer("timeTag") - whole, MILLISECONDS_PER_SECOND) - fraction)
              / MILLISECONDS_PER_SECOND;
      derived.put("transmitTime", (whole + fraction) / MILLISECONDS_PER_SECOND);
      derived.put("ambiguousPseudorange", (delay - Math.floor(delay)) * SPEED_OF_LIGHT);
    }
    double doppler = channel.number("carrierDoppler") * HERTZ_PER_DOPPLER_UNIT;
    derived.put("doppler", doppler);
    derived.put("pseudorangeRate", doppler * L1_WAVELENGTH);
    // Any other interval means that the sum of the carrier phase has to start again.
    boolean continuous =
        state.isSet("carrierPhaseValid")
            && channel.integer("integrationInterval") == MILLISECONDS_PER_SECOND;
    derived.put("carrierContinuous", continuous);
    if (continuous) {
      derived.put("deltaRange", -channel.number("deltaCarrier") * L1_WAVELENGTH);
    }
    return derived;
  }

  /** MID 28. The frame does not say which generation sent its flags, so both readings are given. */
  static Map<String, Object> ofMeasurement(Map<String, Object> fields) {
    Decoded channel = new Decoded(fields);
    Map<String, Object> derived = new LinkedHashMap<>();
    if (channel.integer("timeInTrack") > 0) {
      putIfFinite(
          derived,
          "transmitTime",
          channel.number("softwareTime") - channel.number("pseudorange") / SPEED_OF_LIGHT);
    }
    putIfFinite(derived, "doppler", channel.number("carrierFrequency") / L1_WAVELENGTH);
    // GSW3 measures no carrier phase.
    if (channel.number("carrierPhase") != 0) {
      putIfFinite(derived, "carrierCycles", channel.number("carrierPhase") / L1_WAVELENGTH);
    }
    ByteView flags = ByteView.of(new byte[] {(byte) channel.integer("syncFlags")});
    derived.put("gsw2Sync", new Decoded(GSW2_SYNC.read(flags)).get("sync"));
    derived.put("gsw3State", new Decoded(GSW3_STATE.read(flags)).get("state"));
    return derived;
  }

  private static void putIfFinite(Map<String, Object> derived, String name, double value) {
    if (Double.isFinite(value)) {
      derived.put(name, value);
    }
  }
}
