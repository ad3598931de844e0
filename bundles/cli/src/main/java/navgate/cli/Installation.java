package navgate.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import navgate.stream.Plugins;
import picocli.CommandLine;

/** The directory that Navgate is installed in, which the launcher script names. */
public final class Installation implements CommandLine.IVersionProvider {
  /** The jars of one of its subdirectories, in order of name. */
  public static List<Path> jars(String subdirectory) {
    return jarsIn(directory(subdirectory));
  }

  public static Path directory(String subdirectory) {
    return Path.of(System.getProperty("navgate.dist"), subdirectory).toAbsolutePath();
  }

  public static List<Path> jarsIn(Path directory) {
    File[] jars = directory.toFile().listFiles((in, name) -> name.endsWith(".jar"));
    return jars == null ? List.of() : Arrays.stream(jars).sorted().map(File::toPath).toList();
  }

  /** The shipped protocols, for commands that run without the OSGi framework. */
  public static Plugins plugins() {
    return Plugins.load(Installation.class.getClassLoader());
  }

  @Override
  public String[] getVersion() {
    return new String[] {"navgate " + Installation.class.getPackage().getImplementationVersion()};
  }
}
