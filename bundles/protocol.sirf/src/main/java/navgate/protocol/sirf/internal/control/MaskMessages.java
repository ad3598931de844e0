package navgate.protocol.sirf.internal.control;

import static navgate.codec.Declaration.input;
import static navgate.codec.binary.Fields.s16;
import static navgate.codec.binary.Fields.u8;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Layout;
import navgate.codec.binary.Scalar;

/** The limits on which satellites and solutions are used. No firmware applies a tracking mask. */
final class MaskMessages {
  private static final Layout DOP =
      Layout.bigEndian(
          u8("selection").names("auto", "pdop", "hdop", "gdop", "disabled").orElse("auto"),
          dop("gdop"),
          dop("pdop"),
          dop("hdop"));

  private static final Layout ELEVATION =
      Layout.bigEndian(
          s16("tracking").per(10).unit("deg").orElse(5),
          s16("navigation").per(10).unit("deg").range(-20, 90));

  /** The floor is GSW3's. It is 20 on SiRFstar II and 28 on SiRFstar I. */
  private static final Layout POWER =
      Layout.bigEndian(
          u8("tracking").unit("dB-Hz").orElse(28), u8("navigation").unit("dB-Hz").range(12, 50));

  private MaskMessages() {}

  static List<Declaration<Layout>> declarations() {
    return List.of(
        input("137", "setDopMask", "Sets the highest DOP of a valid fix (Table 2-22)", DOP),
        input(
            "139", "setElevationMask", "Sets the lowest satellite to use (Table 2-26)", ELEVATION),
        input("140", "setPowerMask", "Sets the weakest signal to use (Table 2-27)", POWER));
  }

  private static Scalar dop(String name) {
    return u8(name).range(1, 50).orElse(8);
  }
}
