package navgate.protocol.sirf.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import navgate.api.command.Arguments;
import navgate.api.command.Command;
import navgate.api.command.CommandException;
import navgate.api.command.CommandSpec;
import navgate.api.command.Conversation;
import navgate.api.command.Portable;
import navgate.api.command.Reply;
import navgate.geodesy.Datums;
import navgate.protocol.sirf.internal.Dialects;

/** The commands that choose which satellites are used and how a fix is stated. */
final class NavigationCommands {
  /** Axiom firmware takes a speed in place of a switch. This is its default, in m/s. */
  private static final double STATIC_THRESHOLD = 0.5;

  private static final int DEFAULT_DOP_LIMIT = 8;

  private NavigationCommands() {}

  static List<Command> of(Firmware firmware) {
    List<Command> commands = new ArrayList<>();
    commands.add(mask(Portable.SET_ELEVATION_MASK, "degrees", -20, 90));
    commands.add(mask(Portable.SET_POWER_MASK, "cn0", weakestSignal(firmware), 50));
    commands.add(new Command(Portable.SET_DOP_MASK, NavigationCommands::setDopMask));
    if (firmware.isAfterSirfStar1()) {
      commands.add(staticNavigation(on -> Map.of("enabled", on)));
    }
    if (firmware.is(Dialects.AXIOM)) {
      commands.add(staticNavigation(on -> Map.of("threshold", on ? STATIC_THRESHOLD : 0)));
    }
    if (firmware.is(Dialects.UBLOX_TIM)) {
      commands.add(new Command(Portable.SET_DATUM, NavigationCommands::setDatum));
    }
    return commands;
  }

  private static int weakestSignal(Firmware firmware) {
    if (firmware.is(Dialects.SIRF_GSW)) {
      return 12;
    }
    return firmware.is(Dialects.UBLOX_TIM) ? 20 : 28;
  }

  /** Each mask's message has the name of its command. */
  private static Command mask(CommandSpec spec, String argument, int least, int most) {
    return new Command(
        spec.narrowing(argument, field -> field.withRange(least, most)),
        (arguments, receiver) ->
            Request.of(receiver, spec.name(), Map.of("navigation", arguments.number(argument)))
                .set());
  }

  private static Reply setDopMask(Arguments arguments, Conversation receiver)
      throws CommandException {
    String dop = arguments.text("dop");
    String selection = dop.equals("none") ? "disabled" : dop;
    int limit = arguments.integer("limit", DEFAULT_DOP_LIMIT);
    return Request.of(
            receiver,
            "setDopMask",
            Map.of("selection", selection, "gdop", limit, "pdop", limit, "hdop", limit))
        .set();
  }

  private static Command staticNavigation(Function<Boolean, Map<String, Object>> fields) {
    return new Command(
        Portable.SET_STATIC_NAVIGATION,
        (arguments, receiver) ->
            Request.of(receiver, "setStaticNavigation", fields.apply(arguments.isTrue("enabled")))
                .set());
  }

  private static Reply setDatum(Arguments arguments, Conversation receiver)
      throws CommandException {
    String name = arguments.text("name");
    Optional<String> objection = Datums.objection(name);
    if (objection.isPresent()) {
      throw CommandException.invalid("name " + objection.get());
    }
    int code =
        Datums.codeOf(Datums.Numbering.UBLOX, name)
            .orElseThrow(() -> CommandException.unsupported("the TIM has no datum " + name));
    Reply reply = Request.of(receiver, "setDatum", Map.of("datum", code)).set();
    receiver.assumeDatum(name);
    return reply;
  }
}
