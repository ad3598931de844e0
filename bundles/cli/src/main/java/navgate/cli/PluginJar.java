package navgate.cli;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.ServiceConfigurationError;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import navgate.api.protocol.Protocol;
import navgate.stream.Plugins;
import org.jspecify.annotations.Nullable;

/**
 * Loads a plugin without OSGi. The jar's own classes come first, or a new build of a shipped
 * protocol would run the shipped code. Stack frames name the loader, and it is named for the jar.
 */
final class PluginJar extends URLClassLoader {
  private PluginJar(Path jar) throws IOException {
    super(jar.toString(), new URL[] {jar.toUri().toURL()}, PluginJar.class.getClassLoader());
  }

  /** What the jar offers. It stays open for as long as the command runs. */
  static Plugins load(Path jar) throws Failure {
    String action = "cannot load the plugin " + jar;
    Plugins offered;
    try {
      // A class loader passes over a file that it cannot open, and says nothing.
      if (Files.isDirectory(jar)) {
        throw new Failure(action + ": it is a directory");
      }
      Files.newInputStream(jar).close();
      new ZipFile(jar.toFile()).close();
      offered = Plugins.load(new PluginJar(jar));
    } catch (ZipException e) {
      throw new Failure(action + ": it is not a jar");
    } catch (IOException e) {
      throw Failure.of(action, e);
    } catch (ServiceConfigurationError | LinkageError e) {
      throw new Failure(action + ": " + PluginFault.describe(e));
    }
    if (offered.protocols().isEmpty() && offered.extensions().isEmpty()) {
      throw new Failure(
          jar
              + " offers no protocol: it lists none in META-INF/services/"
              + Protocol.class.getName());
    }
    return offered;
  }

  @Override
  protected synchronized Class<?> loadClass(String name, boolean resolve)
      throws ClassNotFoundException {
    // A copy of the API inside the jar would be of other types than ours.
    if (name.startsWith("navgate.api.")
        || findResource(name.replace('.', '/') + ".class") == null) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    return loaded != null ? loaded : findClass(name);
  }

  @Override
  public @Nullable URL getResource(String name) {
    URL own = findResource(name);
    return own != null ? own : super.getResource(name);
  }

  /** Only the jar's, so that the shipped services are not taken for its own. */
  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    return findResources(name);
  }
}
