package navgate.protocol.sirf.internal.commands;

import java.util.List;
import java.util.Map;
import navgate.api.command.Arguments;
import navgate.api.command.Command;
import navgate.api.command.CommandException;
import navgate.api.command.CommandSpec;
import navgate.api.command.Conversation;
import navgate.api.command.Portable;
import navgate.api.command.Reply;
import navgate.protocol.sirf.internal.Dialects;

/** Full power, TricklePower and push-to-fix. */
record PowerCommands(Firmware firmware) {
  private static final int MAX_TRICKLE_INTERVAL = 10;
  private static final int MIN_PUSH_TO_FIX_INTERVAL = 10;
  private static final int HALF_HOUR = 1800;

  /** The on-time that the manual recommends where it has no effect. */
  private static final int SHORTEST_ON_TIME = 200;

  /** Some GPS-MS1 releases do not support less. */
  private static final int SIRFSTAR_1_ON_TIME = 400;

  /** In percent. On SiRFstar I it sets the sleep, which is then the longest: half an hour. */
  private static final double PUSH_TO_FIX_DUTY = 1;

  static List<Command> of(Firmware firmware) {
    CommandSpec spec = Portable.SET_POWER_MODE;
    if (firmware.is(Dialects.UBLOX_TIM)) {
      spec = spec.narrowing("interval", field -> field.withRange(1, HALF_HOUR));
    } else if (!firmware.isAfterSirfStar1()) {
      spec =
          spec.narrowing("interval", field -> field.withRange(1, MAX_TRICKLE_INTERVAL))
              .narrowing("onTime", field -> field.withRange(SHORTEST_ON_TIME, 500));
    }
    return List.of(new Command(spec, new PowerCommands(firmware)::setPowerMode));
  }

  private Reply setPowerMode(Arguments arguments, Conversation receiver) throws CommandException {
    return switch (arguments.text("mode")) {
      case "trickle" -> trickle(arguments, receiver);
      case "pushToFix" -> pushToFix(arguments, receiver);
      default -> cycle(receiver, false, 100, SHORTEST_ON_TIME);
    };
  }

  private Reply trickle(Arguments arguments, Conversation receiver) throws CommandException {
    double interval = arguments.number("interval", 1);
    int onTime =
        arguments.integer(
            "onTime", firmware.isAfterSirfStar1() ? SHORTEST_ON_TIME : SIRFSTAR_1_ON_TIME);
    if (interval > MAX_TRICKLE_INTERVAL) {
      throw CommandException.invalid("interval must be at most 10 s in trickle mode");
    }
    if (interval < 2 && onTime > 600) {
      throw CommandException.invalid("onTime must be at most 600 ms at an interval under 2 s");
    }
    double duty = Math.rint(onTime / interval) / 10;
    boolean mayBeAxiom = firmware.dialect().isEmpty() || firmware.is(Dialects.AXIOM);
    if (mayBeAxiom && (duty < 20 || duty > 50)) {
      throw CommandException.invalid(
          "onTime must be 20 to 50% of interval on Axiom or unknown firmware, not " + duty + "%");
    }
    return cycle(receiver, false, duty, onTime);
  }

  private Reply pushToFix(Arguments arguments, Conversation receiver) throws CommandException {
    if (firmware.isAfterSirfStar1()) {
      int interval = arguments.integer("interval", HALF_HOUR);
      if (interval < MIN_PUSH_TO_FIX_INTERVAL) {
        throw CommandException.invalid("interval must be at least 10 s in pushToFix mode");
      }
      Request.of(receiver, "setLowPowerAcquisition", Map.of("pushToFixPeriod", interval)).set();
    } else if (arguments.has("interval")) {
      throw CommandException.invalid(
          "pushToFix takes an interval only in dialects sirf-gsw and ublox-tim");
    }
    return cycle(receiver, true, PUSH_TO_FIX_DUTY, SHORTEST_ON_TIME);
  }

  private static Reply cycle(Conversation receiver, boolean pushToFix, double duty, int onTime)
      throws CommandException {
    return Request.of(
            receiver,
            "setTricklePower",
            Map.of("pushToFix", pushToFix, "dutyCycle", duty, "onTime", onTime))
        .set();
  }
}
