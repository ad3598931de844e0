package navgate.cli.messages;

import java.util.concurrent.Callable;
import navgate.api.message.MessageInfo;
import navgate.cli.Failure;
import navgate.cli.PluginOption;
import navgate.cli.WrongUsage;
import navgate.json.Json;
import navgate.json.MessageJson;
import navgate.stream.Catalogs;
import navgate.stream.Plugins;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code navgate messages}. */
@Command(
    name = "messages",
    header = "List every message that Navgate knows.",
    description = "Writes one JSON object a line, with each message's fields, units and ranges.",
    footer = {"%nExample:", "  navgate messages --protocol sirf | grep -i mask"})
public final class MessagesCommand implements Callable<Integer> {
  @Option(names = "--protocol", paramLabel = "NAME", description = "Only this protocol's.")
  private @Nullable String protocol;

  @Mixin private PluginOption plugin = new PluginOption();

  @Override
  public Integer call() throws Failure {
    plugin.run(this::list);
    return 0;
  }

  private void list(Plugins plugins) {
    if (protocol != null && plugins.protocol(protocol).isEmpty()) {
      throw new WrongUsage(
          "--protocol must be one of " + String.join(", ", plugins.protocolNames()));
    }
    Catalogs catalogs = new Catalogs(plugins);
    for (MessageInfo message : catalogs.messages()) {
      if (protocol == null || protocol.equals(message.protocol())) {
        System.out.println(Json.text(MessageJson.describe(message)));
      }
    }
  }
}
