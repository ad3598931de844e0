package navgate.cli.operator;

import java.util.List;
import java.util.Map;
import navgate.json.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code navgate plugin}. */
@Command(
    name = "plugin",
    header = "List, install, remove and roll back the plugins of gateways.",
    description = "Results are lines of JSON. The exit status is 0 only if every gateway confirms.",
    subcommands = PushCommand.class)
public final class PluginCommand {
  private static final String NAME_HELP = "The symbolic name, such as navgate.protocol.sirf.";

  @Command(
      name = "list",
      header = "List the plugins, a line for each.",
      description = "Removed and failed ones are included.")
  int list(@Mixin Fleet fleet) throws InterruptedException {
    return fleet.run(
        (gateway, client) -> client.request("listPlugins", Map.of()),
        PluginCommand::plugins,
        ProgressBar.hidden());
  }

  @Command(name = "remove", header = "Stop a plugin, and keep it from starting again.")
  int remove(
      @Parameters(paramLabel = "NAME", description = NAME_HELP) String name, @Mixin Fleet fleet)
      throws InterruptedException {
    return fleet.run((gateway, client) -> client.request("removePlugin", Map.of("name", name)));
  }

  @Command(
      name = "rollback",
      header = "Go back to a plugin's previous version, or undo its removal.")
  int rollback(
      @Parameters(paramLabel = "NAME", description = NAME_HELP) String name, @Mixin Fleet fleet)
      throws InterruptedException {
    return fleet.run((gateway, client) -> client.request("rollback", Map.of("name", name)));
  }

  private static List<Map<String, Object>> plugins(GatewayReply reply) {
    return reply.result().get("plugins") instanceof List<?> plugins
        ? plugins.stream().flatMap(plugin -> Json.object(plugin).stream()).toList()
        : List.of();
  }
}
