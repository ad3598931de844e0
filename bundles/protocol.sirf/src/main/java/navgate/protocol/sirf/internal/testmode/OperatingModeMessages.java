package navgate.protocol.sirf.internal.testmode;

import static navgate.codec.Declaration.input;
import static navgate.codec.binary.Fields.u16;
import static navgate.codec.binary.Fields.u8;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Field;
import navgate.codec.binary.Layout;
import navgate.codec.binary.Scalar;

/** The command that enters and leaves the test modes. Its three layouts differ in length. */
final class OperatingModeMessages {
  private static final int TEST_MODE_BASE = 0x1E50;
  private static final Field PRN = u16("prn");
  private static final Field PERIOD = seconds("period");

  private OperatingModeMessages() {}

  static List<Declaration<Layout>> declarations() {
    return List.of(
        variant("Enters test mode 1 to 4, or leaves it (Table 2-35)", modesUpTo(4), PRN, PERIOD),
        variant(
            "Enters a test mode, with the periods of mode 5: LT SLC 3.3 and later (Table 2-36)",
            modesUpTo(5),
            PRN,
            PERIOD,
            seconds("mode4Period"),
            seconds("mode4MaxPeriod"),
            seconds("attenuationPeriod")),
        // The table gives the stage two bytes; its example and stated length give it one.
        variant(
            "Enters a test mode, with the signal stage of mode 5: GSD3tw (Table 2-37)",
            modesUpTo(7),
            PRN,
            PERIOD,
            u8("signalStage").names("strong", "weak")));
  }

  private static Declaration<Layout> variant(String summary, Field... fields) {
    return input("150", "switchOperatingMode", summary, Layout.bigEndian(fields));
  }

  private static Scalar modesUpTo(int last) {
    Scalar mode = u16("mode").named(0, "normal");
    for (int test = 1; test <= last; test++) {
      mode = mode.named(TEST_MODE_BASE + (long) test, "test" + test);
    }
    return mode;
  }

  private static Scalar seconds(String name) {
    return u16(name).unit("s");
  }
}
