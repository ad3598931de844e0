package navgate.api.command;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** Register one as an OSGi service to add commands to the gateway's own {@code cmd} topic. */
@ConsumerType
public interface GatewayCommands {
  List<CommandSpec> commands();

  /** Runs one of them. The gateway runs one at a time, on a thread that may be kept waiting. */
  Reply run(String command, Arguments arguments) throws CommandException;
}
