package navgate.cli.operator;

import java.util.List;
import java.util.Optional;
import navgate.api.settings.Names;
import navgate.cli.WrongUsage;
import picocli.CommandLine.Option;

/** The flags that say how to reach one gateway. */
final class GatewayOptions {
  @Option(
      names = "--broker",
      paramLabel = "URI",
      description = "The MQTT broker. Default: ${DEFAULT-VALUE}.")
  String broker = "tcp://localhost:1883";

  @Option(names = "--gateway", paramLabel = "ID", required = true, description = "The gateway.")
  String gateway = "";

  @Option(
      names = "--prefix",
      paramLabel = "TOPIC",
      description = "The topic levels before the gateway's ID. Default: ${DEFAULT-VALUE}.")
  String prefix = "navgate";

  /** The topic that all of the gateway's are under. */
  String root() {
    requireName("--gateway", gateway);
    List.of(prefix.split("/", -1)).forEach(level -> requireName("each level of --prefix", level));
    return prefix + "/" + gateway;
  }

  static void requireName(String what, String name) {
    Optional<String> objection = Names.objection(name);
    if (objection.isPresent()) {
      throw new WrongUsage(what + " " + objection.get());
    }
  }
}
