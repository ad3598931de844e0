package navgate.plugins.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import navgate.api.command.CommandException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;

/** One jar of a plugin: the one shipped with Navgate, or a pushed one, known by its digest. */
record Release(String name, Version version, Path jar, Optional<Digest> pushed) {
  private static final Pattern NAME = Pattern.compile("[\\w-]+(\\.[\\w-]+)*");
  private static final int MAX_NAME = 128;

  static Release read(Path jar, Optional<Digest> pushed) throws CommandException {
    try (JarFile file = new JarFile(jar.toFile(), false)) {
      Manifest manifest = file.getManifest();
      Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
      String name =
          Objects.requireNonNullElse(headers.getValue(Constants.BUNDLE_SYMBOLICNAME), "")
              .split(";", -1)[0]
              .strip();
      if (name.length() > MAX_NAME || !NAME.matcher(name).matches()) {
        throw CommandException.invalid(
            "the file is not an OSGi bundle: it has no valid Bundle-SymbolicName");
      }
      // Either would change the gateway's own bundles at the next start, after the trial is over.
      if (headers.getValue(Constants.FRAGMENT_HOST) != null || exportsOurs(headers)) {
        throw CommandException.denied(
            "a plugin may not be a fragment, nor export the gateway's own packages");
      }
      return new Release(
          name, Version.parseVersion(headers.getValue(Constants.BUNDLE_VERSION)), jar, pushed);
    } catch (IOException | IllegalArgumentException e) {
      throw CommandException.invalid("the file is not an OSGi bundle: " + e.getMessage());
    }
  }

  private static boolean exportsOurs(Attributes headers) {
    String exports =
        Objects.requireNonNullElse(headers.getValue(Constants.EXPORT_PACKAGE), "")
            .replaceAll("\"[^\"]*\"", "");
    return Pattern.compile(
            "(^|[,;])\\s*(navgate\\.(?!protocol\\.|example)|org\\.(osgi|slf4j|sqlite|eclipse\\.paho)|com\\.(fasterxml|fazecast))")
        .matcher(exports)
        .find();
  }

  String source() {
    return pushed.isPresent() ? "pushed" : "shipped";
  }

  /** How the inventory refers to it. */
  String key() {
    return pushed.map(Digest::hex).orElse("shipped");
  }
}
