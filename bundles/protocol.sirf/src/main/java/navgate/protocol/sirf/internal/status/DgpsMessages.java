package navgate.protocol.sirf.internal.status;

import static navgate.codec.Declaration.output;
import static navgate.codec.binary.Fields.bits;
import static navgate.codec.binary.Fields.flag;
import static navgate.codec.binary.Fields.group;
import static navgate.codec.binary.Fields.reserved;
import static navgate.codec.binary.Fields.s16;
import static navgate.codec.binary.Fields.s32;
import static navgate.codec.binary.Fields.u8;
import static navgate.codec.binary.Fields.unsignedBits;

import java.util.List;
import java.util.Map;
import navgate.codec.Declaration;
import navgate.codec.binary.Field;
import navgate.codec.binary.Layout;

/** The state of differential corrections. */
public final class DgpsMessages {
  public static final int CORRECTION_SLOTS = 12;

  private static final int BEACON = 3;
  private static final long LOWEST_BEACON_HZ = 190_000;

  private static final Field CORRECTIONS =
      group("corrections", u8("prn"), s16("correction").per(100).unit("m"))
          .repeated(CORRECTION_SLOTS);

  /** A beacon's form has the source and the corrections in the same places. */
  public static final Layout STATUS =
      Layout.bigEndian(
          u8("source").names("none", "sbas", "serial", "beacon", "software"),
          u8("correctionAges").unit("s").repeated(CORRECTION_SLOTS),
          reserved(2),
          CORRECTIONS);

  private static final Layout BEACON_STATUS =
      Layout.bigEndian(
          u8("source").named(BEACON, "beacon").is(BEACON),
          s32("frequencyAbove190kHz").times(100).unit("Hz").range(0, 409_500),
          bits(
              "format",
              1,
              unsignedBits("bitRate", 0, 3)
                  .standsFor(25, 50, 100, 110, 150, 200, 250, 300)
                  .unit("bit/s"),
              unsignedBits("modulation", 4, 1).names("msk", "fsk"),
              flag("synchronous", 5),
              flag("errorCorrection", 6)),
          bits(
              "status",
              1,
              flag("signalValid", 0),
              flag("autoFrequency", 1),
              flag("autoBitRate", 2)),
          s32("signalMagnitude"),
          s16("signalStrength").unit("dB"),
          s16("snr").unit("dB"),
          CORRECTIONS);

  public static final Layout SBAS =
      Layout.bigEndian(
          u8("prn").named(0, "auto").range(120, 138),
          u8("mode").names("testing", "integrity"),
          u8("timeout").unit("s"),
          bits(
              "flags",
              1,
              flag("userTimeout", 0),
              flag("unhealthy", 1),
              flag("correctionsUnused", 2),
              flag("userPrn", 3)),
          reserved(8));

  private DgpsMessages() {}

  static List<Declaration<Layout>> declarations() {
    return List.of(
        output(
                "27",
                "dgpsStatus",
                "A beacon's signal and its corrections (Table 3-66)",
                BEACON_STATUS)
            .deriving(DgpsMessages::beaconFrequency),
        output(
            "27",
            "dgpsStatus",
            "The source of corrections, and each one's age (Table 3-66)",
            STATUS.onlyWhen(payload -> payload.u8(0) != BEACON)),
        output(
            "50", "sbasParameters", "The SBAS satellite in use and its state (Table 3-91)", SBAS));
  }

  private static Map<String, Object> beaconFrequency(Map<String, Object> fields) {
    return fields.get("frequencyAbove190kHz") instanceof Number above
        ? Map.of("frequency", LOWEST_BEACON_HZ + above.longValue())
        : Map.of();
  }
}
