package navgate.protocol.sirf.internal.control;

import static navgate.codec.Declaration.input;
import static navgate.codec.binary.Fields.bits;
import static navgate.codec.binary.Fields.flag;
import static navgate.codec.binary.Fields.u32;
import static navgate.codec.binary.Fields.u8;
import static navgate.protocol.sirf.internal.Dialects.SIRF_GSW;
import static navgate.protocol.sirf.internal.Dialects.UBLOX_TIM;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Layout;
import navgate.codec.binary.Scalar;

/** The messages that control DGPS and SBAS. */
final class CorrectionMessages {
  private static final Layout SOURCE =
      Layout.bigEndian(
          u8("source").names("none", "sbas", "rtcm", "beacon", "user"),
          u32("beaconFrequency").unit("Hz").range(283_500, 325_000).named(0, "scan").orElse("scan"),
          u8("beaconBitRate")
              .unit("bit/s")
              .oneOf(25, 50, 100, 200)
              .named(0, "scan")
              .orElse("scan"));

  /** Only Axiom firmware has the mixed mode. SiRFstar I takes timeouts of 1 to 120 s. */
  private static final Layout MODE =
      Layout.bigEndian(
          u8("mode").names("auto", "exclusive", "never", "mixed").orElse("auto"),
          u8("timeout").unit("s").orElse(30));

  private static final Layout SBAS =
      Layout.bigEndian(
          withRegions(sbasPrn("prn", "auto")),
          u8("mode").names("testing", "integrity").orElse("integrity"),
          bits("flags", 1, flag("userTimeout", 0), flag("usePrn", 3)),
          withRegions(u8("region").names("none").orElse("none")),
          sbasPrn("regionPrn", "none"));

  private CorrectionMessages() {}

  static List<Declaration<Layout>> declarations() {
    return List.of(
        input("133", "setDgpsSource", "Chooses where corrections come from (Table 2-14)", SOURCE)
            .only(SIRF_GSW, UBLOX_TIM),
        input(
            "138",
            "setDgpsMode",
            "Sets when corrections are used, and for how long (Table 2-24)",
            MODE),
        input("170", "setSbas", "Chooses the SBAS satellite or region (Table 2-46)", SBAS)
            .only(SIRF_GSW));
  }

  private static Scalar sbasPrn(String name, String zero) {
    return u8(name).range(120, 138).named(0, zero).orElse(zero);
  }

  /** The manual names only the first region. */
  private static Scalar withRegions(Scalar field) {
    return field.named(2, "waas").named(3, "region3").named(4, "region4").named(5, "region5");
  }
}
