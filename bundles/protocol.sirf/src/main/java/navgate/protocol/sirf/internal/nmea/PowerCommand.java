package navgate.protocol.sirf.internal.nmea;

import static navgate.protocol.sirf.internal.Dialects.AXIOM;
import static navgate.protocol.sirf.internal.Dialects.UBLOX_TIM;
import static navgate.protocol.sirf.internal.nmea.SentenceCommands.send;
import static navgate.protocol.sirf.internal.nmea.SentenceCommands.sentence;

import java.util.List;
import java.util.Map;
import java.util.Set;
import navgate.api.command.Arguments;
import navgate.api.command.Command;
import navgate.api.command.CommandException;
import navgate.api.command.CommandSpec;
import navgate.api.command.Conversation;
import navgate.api.command.Portable;
import navgate.api.command.Reply;

/** The command of {@code $PSRF107}, which states an interval as a duty cycle. */
final class PowerCommand {
  private static final CommandSpec SPEC =
      Portable.SET_POWER_MODE.narrowing("interval", interval -> interval.withRange(1, 10));

  private static final int SHORTEST_ON_TIME = 200;
  private static final int TIM_LONGEST_ON_TIME_UNDER_2_S = 600;
  private static final int TIM_LEAST_TRICKLE_BAUD = 19_200;

  /** In per cent. It gives the TIM's longest sleep, of about 30 minutes. */
  private static final double TIM_PUSH_TO_FIX_DUTY = 1;

  /** In per cent. Axiom's firmware rounds any other up, to one of these or to full power. */
  private static final Set<Double> AXIOM_DUTIES = Set.of(10.0, 20.0, 30.0, 40.0, 50.0);

  private PowerCommand() {}

  static List<Command> of(String dialect) {
    return switch (dialect) {
      case UBLOX_TIM -> List.of(new Command(SPEC, PowerCommand::onTim));
      case AXIOM -> List.of(new Command(SPEC, PowerCommand::onAxiom));
      default -> List.of();
    };
  }

  private static Reply onTim(Arguments arguments, Conversation receiver) throws CommandException {
    return switch (arguments.text("mode")) {
      case "full" -> fullPower(arguments, receiver);
      case "pushToFix" -> {
        refuse(arguments, "interval", "onTime");
        yield set(true, TIM_PUSH_TO_FIX_DUTY, arguments, receiver);
      }
      default -> trickleOnTim(arguments, receiver);
    };
  }

  private static Reply trickleOnTim(Arguments arguments, Conversation receiver)
      throws CommandException {
    if (interval(arguments) < 2 && onTime(arguments) > TIM_LONGEST_ON_TIME_UNDER_2_S) {
      throw CommandException.invalid("onTime can be at most 600 ms at an interval under 2 s");
    }
    if (receiver.baud().orElse(TIM_LEAST_TRICKLE_BAUD) < TIM_LEAST_TRICKLE_BAUD) {
      throw CommandException.unsupported(
          "NMEA in TricklePower needs 19200 baud or more: run setBaud first");
    }
    return set(false, dutyCycle(arguments), arguments, receiver);
  }

  private static Reply onAxiom(Arguments arguments, Conversation receiver) throws CommandException {
    String mode = arguments.text("mode");
    if (mode.equals("full")) {
      return fullPower(arguments, receiver);
    }
    boolean pushToFix = mode.equals("pushToFix");
    if (pushToFix) {
      refuse(arguments, "onTime");
    }
    double duty = dutyCycle(arguments);
    if (!AXIOM_DUTIES.contains(duty)) {
      throw CommandException.invalid(
          "onTime ("
              + onTime(arguments)
              + " ms) must be 10, 20, 30, 40 or 50 % of the interval, not "
              + duty
              + " %");
    }
    return set(pushToFix, duty, arguments, receiver);
  }

  private static Reply fullPower(Arguments arguments, Conversation receiver)
      throws CommandException {
    refuse(arguments, "interval", "onTime");
    return set(false, 100, arguments, receiver);
  }

  private static Reply set(
      boolean pushToFix, double duty, Arguments arguments, Conversation receiver)
      throws CommandException {
    return send(
        sentence(
            "setTricklePower",
            Map.of("pushToFix", pushToFix, "dutyCycle", duty, "onTime", onTime(arguments))),
        receiver);
  }

  private static void refuse(Arguments arguments, String... unusable) throws CommandException {
    for (String name : unusable) {
      if (arguments.has(name)) {
        throw CommandException.invalid(
            "mode " + arguments.text("mode") + " takes no " + name + " on this receiver");
      }
    }
  }

  /** In per cent, to the tenth that the sentence carries. */
  private static double dutyCycle(Arguments arguments) {
    return Math.rint(onTime(arguments) / interval(arguments)) / 10;
  }

  private static double interval(Arguments arguments) {
    return arguments.number("interval", 1);
  }

  private static int onTime(Arguments arguments) {
    return arguments.integer("onTime", SHORTEST_ON_TIME);
  }
}
