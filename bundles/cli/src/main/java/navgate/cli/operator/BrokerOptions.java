package navgate.cli.operator;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import navgate.api.settings.Names;
import navgate.cli.WrongUsage;
import navgate.mqtt.client.BrokerAddress;
import navgate.mqtt.client.ClientOptions;
import navgate.mqtt.client.SecurityFiles;
import picocli.CommandLine.Option;

/** The flags that say how to reach gateways. */
final class BrokerOptions {
  @Option(
      names = "--broker",
      paramLabel = "URI",
      description = "The MQTT broker. Default: ${DEFAULT-VALUE}.")
  String broker = "tcp://localhost:1883";

  @Option(
      names = "--prefix",
      paramLabel = "TOPIC",
      description = "The topic levels before the gateway's ID. Default: ${DEFAULT-VALUE}.")
  String prefix = "navgate";

  @Option(
      names = "--ca-file",
      paramLabel = "PEM",
      description = "The CAs to trust. Default: those of the Java runtime.")
  String caFile = "";

  @Option(names = "--cert-file", paramLabel = "PEM", description = "A client certificate.")
  String certFile = "";

  @Option(
      names = "--key-file",
      paramLabel = "PEM",
      description = "The certificate's key, if it has a file of its own.")
  String keyFile = "";

  @Option(
      names = "--credentials-file",
      paramLabel = "FILE",
      description = "A file that holds user:password.")
  String credentialsFile = "";

  ClientOptions client() {
    BrokerAddress address;
    try {
      address = BrokerAddress.parse(broker);
    } catch (IllegalArgumentException e) {
      throw new WrongUsage("--broker " + e.getMessage());
    }
    return ClientOptions.visitor(
        "navgate-cli",
        List.of(address),
        SecurityFiles.under(Path.of(""), caFile, certFile, keyFile, credentialsFile));
  }

  /** The topic that all of a gateway's are under. */
  String root(String gateway) {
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
