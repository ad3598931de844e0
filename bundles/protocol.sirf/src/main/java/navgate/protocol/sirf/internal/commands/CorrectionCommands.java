package navgate.protocol.sirf.internal.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import navgate.api.command.Arguments;
import navgate.api.command.Command;
import navgate.api.command.CommandException;
import navgate.api.command.Conversation;
import navgate.api.command.Portable;
import navgate.api.command.Reply;
import navgate.protocol.sirf.internal.Dialects;

/** The commands for DGPS and SBAS. */
final class CorrectionCommands {
  private static final int DEFAULT_TIMEOUT_SECONDS = 30;

  private CorrectionCommands() {}

  static List<Command> of(Firmware firmware) {
    List<Command> commands = new ArrayList<>();
    commands.add(
        new Command(
            Portable.SET_DGPS.narrowing(
                "timeout",
                field ->
                    firmware.isAfterSirfStar1()
                        ? field.withRange(0, 255)
                        : field.withRange(1, 120)),
            CorrectionCommands::setDgps));
    if (firmware.is(Dialects.SIRF_GSW)) {
      commands.add(new Command(Portable.SET_SBAS, CorrectionCommands::setSatelliteAndSource));
    }
    if (firmware.is(Dialects.UBLOX_TIM)) {
      commands.add(new Command(Portable.SET_SBAS.without("prn"), CorrectionCommands::setSource));
    }
    return commands;
  }

  private static Reply setDgps(Arguments arguments, Conversation receiver) throws CommandException {
    String mode = arguments.text("mode");
    return Request.of(
            receiver,
            "setDgpsMode",
            Map.of(
                "mode",
                mode.equals("off") ? "never" : mode,
                "timeout",
                arguments.integer("timeout", DEFAULT_TIMEOUT_SECONDS)))
        .set();
  }

  private static Reply setSatelliteAndSource(Arguments arguments, Conversation receiver)
      throws CommandException {
    if (arguments.isTrue("enabled") && arguments.has("prn")) {
      Request.of(
              receiver,
              "setSbas",
              Map.of("prn", arguments.integer("prn"), "flags", Map.of("usePrn", true)))
          .set();
    } else if (arguments.isTrue("enabled")) {
      // Undoes an earlier choice. A release that refuses MID 170 never had one.
      Request.of(receiver, "setSbas", Map.of("flags", Map.of())).setIfSupported();
    }
    return setSource(arguments, receiver);
  }

  /** Without SBAS the source is the factory's, so that RTCM corrections still work. */
  private static Reply setSource(Arguments arguments, Conversation receiver)
      throws CommandException {
    String source = arguments.isTrue("enabled") ? "sbas" : "rtcm";
    return Request.of(receiver, "setDgpsSource", Map.of("source", source)).set();
  }
}
