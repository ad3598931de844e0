package navgate.protocol.sirf.internal.logger;

import static navgate.codec.Declaration.input;
import static navgate.codec.Declaration.output;
import static navgate.codec.binary.Fields.bits;
import static navgate.codec.binary.Fields.flag;
import static navgate.codec.binary.Fields.u16;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Field;
import navgate.codec.binary.Layout;

/** The messages that choose what is logged. Each setting is reported in the layout that sets it. */
final class LogConfigMessages {
  private static final Layout POLL = Layout.bigEndian();

  private static final Layout GENERAL =
      Layout.bigEndian(
          bits(
              "flags",
              2,
              flag("enabled", 0),
              flag("debugMessages", 1),
              flag("diagnostics", 2),
              flag("blinkLed", 7)));

  /** A fix is logged when it passes every minimum, or any maximum. */
  private static final Layout FIXES =
      Layout.bigEndian(
          bits(
              "flags",
              2,
              flag("enabled", 0),
              flag("muteNavigation", 2),
              flag("fourSatellitesOnly", 3),
              flag("groundSpeed", 6),
              flag("fullRecordsOnly", 7)),
          filter("minInterval", "s"),
          filter("maxInterval", "s"),
          filter("minDistance", "m"),
          filter("maxDistance", "m"),
          filter("minSpeed", "m/s"),
          filter("maxSpeed", "m/s"));

  private static final Layout GPIO =
      Layout.bigEndian(
          bits("flags", 2, flag("enabled", 0), flag("fullRecordsOnly", 7)),
          filter("minInterval", "s"),
          filter("maxInterval", "s"),
          pins("changedPins"),
          pins("outputPins"),
          pins("highPins"),
          pins("watchedPins"));

  private LogConfigMessages() {}

  static List<Declaration<Layout>> declarations() {
    return List.of(
        output("125", "logConfig", "The logger's main switches (TIM Table 3-74)", GENERAL),
        output("126", "logFixConfig", "Which fixes are logged (TIM Table 3-75)", FIXES),
        output("127", "logGpioConfig", "Which pin changes are logged (TIM Table 3-76)", GPIO),
        input("188", "setLogConfig", "Sets the logger's main switches (TIM Table 3-118)", GENERAL),
        input(
            "189", "pollLogConfig", "Asks for the logger's main switches (TIM Table 3-120)", POLL),
        input(
            "190",
            "setLogFixConfig",
            "Chooses the fixes to log; a limit of 0 is off (TIM Table 3-121)",
            FIXES),
        input("191", "pollLogFixConfig", "Asks which fixes are logged (TIM Table 3-123)", POLL),
        input(
            "192",
            "setLogGpioConfig",
            "Sets up GPIO 5, 6, 7 and 10 and their logging (TIM Table 3-124)",
            GPIO),
        input(
            "193",
            "pollLogGpioConfig",
            "Asks which pin changes are logged (TIM Table 3-127)",
            POLL));
  }

  private static Field filter(String name, String unit) {
    return u16(name).unit(unit).orElse(0);
  }

  private static Field pins(String name) {
    return bits(name, 2, flag("gpio5", 5), flag("gpio6", 6), flag("gpio7", 7), flag("gpio10", 10));
  }
}
