package navgate.protocol.sirf.internal.commands;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import navgate.api.command.Command;

/** Gathers the commands for a receiver that speaks SiRF binary. */
public final class SirfCommands {
  private SirfCommands() {}

  public static List<Command> of(Optional<String> dialect) {
    Firmware firmware = new Firmware(dialect);
    return Stream.of(
            RestartCommands.of(firmware),
            NavigationCommands.of(firmware),
            CorrectionCommands.of(firmware),
            PowerCommands.of(firmware),
            PortCommands.of(firmware),
            QueryCommands.of(firmware),
            OrbitCommands.of(firmware),
            LogCommands.of(firmware),
            List.of(SendMessage.COMMAND))
        .flatMap(List::stream)
        .toList();
  }
}
