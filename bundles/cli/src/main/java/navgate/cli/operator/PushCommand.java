package navgate.cli.operator;

import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.DoubleConsumer;
import navgate.cli.Failure;
import navgate.cli.WrongUsage;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code navgate plugin push}. */
@Command(
    name = "push",
    header = "Sign a plugin and install it.",
    description = "A transfer that is cut carries on where it stopped, also when run again.")
final class PushCommand implements Callable<Integer> {
  private static final Duration LONGEST_DOWNLOAD = Duration.ofMinutes(10);

  @Parameters(paramLabel = "FILE", description = "The bundle, a jar of at most 8 MiB.")
  private Path jar = Path.of("");

  @Option(
      names = "--key",
      paramLabel = "PEM",
      required = true,
      description = "An Ed25519 private key that the gateways trust.")
  private Path key = Path.of("");

  @Option(names = "--allow-downgrade", description = "Replace a newer version too.")
  private boolean allowDowngrade;

  @Option(
      names = "--url",
      paramLabel = "HTTPS-URL",
      description = "Where the gateways fetch the same file. FILE is then only signed.")
  private @Nullable String url;

  @Mixin private Fleet fleet = new Fleet();

  @Override
  public Integer call() throws Failure, GeneralSecurityException, InterruptedException {
    fleet.check();
    if (url != null && !url.startsWith("https://")) {
      throw new WrongUsage("--url must start with https://");
    }
    PluginFile file = PluginFile.read(jar);
    Map<String, Object> arguments =
        new HashMap<>(url == null ? Map.of("sha256", file.sha256()) : Map.of("url", url));
    arguments.put("signature", file.signatureBy(SigningKey.read(key)));
    arguments.put("allowDowngrade", allowDowngrade);
    ProgressBar bar = ProgressBar.onStandardError(fleet.size());
    return fleet.run(
        (gateway, client) -> {
          DoubleConsumer progress = share -> bar.advance(gateway, share);
          GatewayReply reply = push(client, file, arguments, progress);
          // Only once more: it may be this plugin that brings the gateway down.
          return reply.wasInterrupted() ? push(client, file, arguments, progress) : reply;
        },
        reply -> List.of(reply.toPlain()),
        bar);
  }

  private GatewayReply push(
      ResumingClient client,
      PluginFile file,
      Map<String, Object> arguments,
      DoubleConsumer progress)
      throws Failure, InterruptedException {
    if (url != null) {
      progress.accept(1);
      return client.request("installPlugin", arguments, LONGEST_DOWNLOAD);
    }
    GatewayReply sent = new Transfer(client, file, progress).run();
    return sent.isConfirmed() ? client.request("installPlugin", arguments) : sent;
  }
}
