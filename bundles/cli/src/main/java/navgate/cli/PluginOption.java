package navgate.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import navgate.api.protocol.Protocol;
import navgate.api.protocol.ProtocolExtension;
import navgate.stream.Plugins;
import picocli.CommandLine.Option;

/** The {@code --plugin} flag. */
public final class PluginOption {
  /** What a command does with the protocols. */
  public interface Work {
    void with(Plugins plugins) throws Failure;
  }

  @Option(
      names = "--plugin",
      paramLabel = "JAR",
      description =
          "Also use this plugin, in place of a shipped protocol of the same name. Repeatable.")
  private List<Path> jars = new ArrayList<>();

  /** Does the work with the shipped protocols and the jars'. A plugin's exception is a failure. */
  public void run(Work work) throws Failure {
    try {
      Plugins plugins = Installation.plugins();
      for (Path jar : jars) {
        plugins = overlay(plugins, PluginJar.load(jar));
      }
      work.with(plugins);
    } catch (PluginFault e) {
      throw failure(e);
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      Optional<Path> culprit = jarThatThrew(e);
      if (culprit.isEmpty()) {
        throw e;
      }
      throw failure(new PluginFault(culprit.get().toString(), e));
    }
  }

  /** Extensions have no name, so a new build of one is known by its class. */
  private static Plugins overlay(Plugins earlier, Plugins later) {
    List<Protocol> protocols = new ArrayList<>(earlier.protocols());
    protocols.removeIf(old -> later.protocol(old.protocol()).isPresent());
    protocols.addAll(later.protocols());
    List<String> rebuilt = later.extensions().stream().map(it -> it.getClass().getName()).toList();
    List<ProtocolExtension> extensions = new ArrayList<>(earlier.extensions());
    extensions.removeIf(old -> rebuilt.contains(old.getClass().getName()));
    extensions.addAll(later.extensions());
    return new Plugins(protocols, extensions);
  }

  private Optional<Path> jarThatThrew(Throwable thrown) {
    for (StackTraceElement frame : thrown.getStackTrace()) {
      for (Path jar : jars) {
        if (jar.toString().equals(frame.getClassLoaderName())) {
          return Optional.of(jar);
        }
      }
    }
    return thrown.getCause() == null ? Optional.empty() : jarThatThrew(thrown.getCause());
  }

  private static Failure failure(PluginFault fault) {
    return new Failure(Objects.requireNonNull(fault.getMessage()));
  }
}
