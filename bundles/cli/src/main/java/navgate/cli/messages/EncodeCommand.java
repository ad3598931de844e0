package navgate.cli.messages;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.Callable;
import navgate.cli.DialectOption;
import navgate.cli.Failure;
import navgate.cli.PluginOption;
import navgate.stream.Catalogs;
import navgate.stream.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code navgate encode}. */
@Command(
    name = "encode",
    header = "Turn message records into wire bytes.",
    description =
        "Reads one JSON object a line from standard input, as decode --messages writes them, and"
            + " writes their frames. Other reports are passed over. It stops at the first mistake.",
    footer = {
      "%nExample:",
      "  echo '{\"protocol\":\"sirf\",\"id\":\"132\",\"fields\":{}}' | navgate encode > /dev/ttyUSB0"
    })
public final class EncodeCommand implements Callable<Integer> {
  @Mixin private DialectOption dialect = new DialectOption();

  @Mixin private PluginOption plugin = new PluginOption();

  @Override
  public Integer call() throws Failure {
    plugin.run(this::encode);
    return 0;
  }

  private void encode(Plugins plugins) throws Failure {
    Encoding encoding = new Encoding(new Catalogs(plugins), dialect.checked(plugins));
    try (OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out))) {
      encoding.run(System.in, out);
    } catch (IOException e) {
      throw Failure.of("cannot encode", e);
    }
  }
}
