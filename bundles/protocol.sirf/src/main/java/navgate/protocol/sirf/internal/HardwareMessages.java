package navgate.protocol.sirf.internal;

import static navgate.codec.Declaration.output;
import static navgate.codec.binary.Fields.u8;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Layout;

/** The messages about the receiver's own health. */
final class HardwareMessages {
  static final Layout STATUS =
      Layout.bigEndian(
          u8("antenna").names(AntennaStatus.names()), u8("agc").range(0, AntennaStatus.MAX_AGC));

  private HardwareMessages() {}

  static List<Declaration<Layout>> declarations() {
    return List.of(
        output(
                "100",
                "hardwareStatus",
                "The antenna supervisor's finding and the gain setting (TIM Table 3-68)",
                STATUS)
            .only(Dialects.UBLOX_TIM));
  }
}
