package navgate.commands.internal;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import navgate.api.command.Arguments;
import navgate.api.command.CommandException;
import navgate.api.command.CommandSpec;
import navgate.api.command.GatewayCommands;
import navgate.api.command.Reply;

/** Runs the gateway's own commands, which other bundles offer. */
record GatewayDesk(List<GatewayCommands> providers) {
  private static final CommandSpec LIST =
      CommandSpec.of("listCommands", CommandSpec.Effect.ACTION, "List the gateway's own commands");

  Reply run(Request request) {
    try {
      if (request.command().equals(LIST.name())) {
        Arguments.check(LIST, request.arguments());
        Stream<CommandSpec> specs =
            Stream.concat(providers.stream().flatMap(p -> p.commands().stream()), Stream.of(LIST));
        return Reply.confirmed(Map.of("commands", specs.map(CommandSpec::toPlain).toList()));
      }
      for (GatewayCommands provider : providers) {
        for (CommandSpec spec : provider.commands()) {
          if (spec.name().equals(request.command())) {
            return provider.run(spec.name(), Arguments.check(spec, request.arguments()));
          }
        }
      }
      return Reply.Status.UNSUPPORTED.because(
          "the gateway has no command " + request.command() + "; a receiver's go to its own topic");
    } catch (CommandException e) {
      return e.reply();
    } catch (RuntimeException | LinkageError e) {
      return Reply.Status.REJECTED.because("unexpected failure: " + e);
    }
  }
}
