package navgate.protocol.sirf.internal.control;

import static navgate.codec.Declaration.input;
import static navgate.codec.binary.Fields.bits;
import static navgate.codec.binary.Fields.flag;
import static navgate.codec.binary.Fields.s32;
import static navgate.codec.binary.Fields.textToEnd;
import static navgate.codec.binary.Fields.u16;
import static navgate.codec.binary.Fields.u32;
import static navgate.codec.binary.Fields.u8;
import static navgate.protocol.sirf.internal.Dialects.AXIOM;
import static navgate.protocol.sirf.internal.Dialects.SIRF_GSW;
import static navgate.protocol.sirf.internal.Dialects.UBLOX_MS1;
import static navgate.protocol.sirf.internal.Dialects.UBLOX_TIM;

import java.util.List;
import java.util.stream.Stream;
import navgate.codec.Declaration;
import navgate.codec.binary.Layout;
import navgate.codec.binary.Scalar;

/** The messages that restart the receiver or choose what it runs. */
final class StartUpMessages {
  private static final Scalar FACTORY_RESET = flag("factoryReset", 3);

  private StartUpMessages() {}

  static List<Declaration<Layout>> declarations() {
    return List.of(
        initialize(
                "Table 2-6",
                FACTORY_RESET,
                flag("rtcImprecise", 6),
                // A full system reset on SiRFstar III.
                flag("clearUserData", 7))
            .only(SIRF_GSW),
        initialize("TIM Table 3-79", FACTORY_RESET, flag("nmeaDebug", 6)).only(UBLOX_TIM),
        initialize("MS1 Table 1.1, Axiom Table 1.3").only(UBLOX_MS1, AXIOM),
        input(
                "148",
                "flashUpdate",
                "Stops navigating and waits for new firmware (Table 2-33)",
                Layout.bigEndian())
            .only(SIRF_GSW, UBLOX_TIM),
        input(
                "175",
                "userCommand",
                "A command for firmware built with SiRF's SDK (Table 2-58)",
                Layout.bigEndian(textToEnd("command")))
            .only(SIRF_GSW),
        input(
                "180",
                "setPreset",
                "Chooses a preset configuration of the GSC2xr chip (Table 2-60)",
                Layout.bigEndian(
                    u8("preset").names("preset1", "preset2", "preset3", "preset4", "standard")))
            .only(SIRF_GSW));
  }

  private static Declaration<Layout> initialize(String source, Scalar... dialectFlags) {
    Stream<Scalar> commonFlags =
        Stream.of(
            flag("useData", 0),
            flag("clearEphemeris", 1),
            flag("clearMemory", 2),
            flag("rawData", 4),
            flag("debug", 5));
    return input(
        "128",
        "initialize",
        "Restarts the receiver, optionally from a known position and time (" + source + ")",
        Layout.bigEndian(
            s32("x").unit("m").orElse(0),
            s32("y").unit("m").orElse(0),
            s32("z").unit("m").orElse(0),
            s32("clockDrift").unit("Hz").orElse(0),
            u32("timeOfWeek").per(100).unit("s").range(0, 604_799.99).orElse(0),
            u16("week").orElse(0),
            u8("channels").range(1, 12).orElse(12),
            bits(
                "reset",
                1,
                Stream.concat(commonFlags, Stream.of(dialectFlags)).toArray(Scalar[]::new))));
  }
}
