package navgate.cli;

import java.util.List;
import java.util.Optional;
import navgate.stream.Catalogs;
import navgate.stream.Plugins;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The {@code --dialect} flag. */
public final class DialectOption {
  @Option(
      names = "--dialect",
      paramLabel = "NAME",
      description =
          "The firmware family: sirf-gsw, ublox-ms1, ublox-tim, axiom or rockwell. Default: what the input shows.")
  private @Nullable String name;

  /** Looks into the catalogues only if the flag was given, since building them takes time. */
  public Optional<String> checked(Plugins plugins) {
    if (name != null) {
      List<String> known = new Catalogs(plugins).dialects();
      if (!known.contains(name)) {
        throw new WrongUsage(
            "--dialect must be one of " + String.join(", ", known) + ", not '" + name + "'");
      }
    }
    return Optional.ofNullable(name);
  }
}
