package navgate.packaging;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** Bundles that OSGi's Deployment Admin installs, updates and removes as one. */
public record DeploymentPackage(String name, String version, List<Path> bundles) {
  private static final String CORE = "navgate.core";
  private static final String SYMBOLIC_NAME = "Bundle-SymbolicName";
  private static final String VERSION = "Bundle-Version";

  /** Takes a directory of bundles and a directory for their packages. */
  public static void main(String[] args) throws IOException {
    if (args.length != 2) {
      throw new IllegalArgumentException(
          "usage: DeploymentPackage BUNDLE_DIRECTORY OUTPUT_DIRECTORY");
    }
    for (DeploymentPackage each : of(Path.of(args[0]))) {
      each.writeInto(Path.of(args[1]));
    }
  }

  /**
   * One package for each bundle with {@code .protocol.} in its name, at that bundle's version, and
   * one for the rest, at the version of {@code navgate.kura}.
   */
  static List<DeploymentPackage> of(Path directory) throws IOException {
    List<DeploymentPackage> packages = new ArrayList<>();
    List<Path> core = new ArrayList<>();
    String coreVersion = "0.0.0";
    try (Stream<Path> files = Files.list(directory)) {
      for (Path jar : files.filter(file -> file.toString().endsWith(".jar")).sorted().toList()) {
        String name = header(jar, SYMBOLIC_NAME);
        if (name.contains(".protocol.")) {
          packages.add(new DeploymentPackage(name, header(jar, VERSION), List.of(jar)));
        } else {
          core.add(jar);
          coreVersion = name.equals("navgate.kura") ? header(jar, VERSION) : coreVersion;
        }
      }
    }
    if (!core.isEmpty()) {
      packages.add(new DeploymentPackage(CORE, coreVersion, core));
    }
    return packages;
  }

  /** The file is named as Kura names it. Deployment Admin refuses directory entries. */
  Path writeInto(Path directory) throws IOException {
    Path file = directory.resolve(name + "_" + version + ".dp");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(file), manifest())) {
      for (Path jar : bundles) {
        out.putNextEntry(new JarEntry(entryName(jar)));
        Files.copy(jar, out);
      }
    }
    return file;
  }

  private Manifest manifest() throws IOException {
    Manifest manifest = new Manifest();
    Attributes main = manifest.getMainAttributes();
    main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    main.putValue("DeploymentPackage-SymbolicName", name);
    main.putValue("DeploymentPackage-Version", version);
    for (Path jar : bundles) {
      Attributes section = new Attributes();
      section.putValue(SYMBOLIC_NAME, header(jar, SYMBOLIC_NAME));
      section.putValue(VERSION, header(jar, VERSION));
      manifest.getEntries().put(entryName(jar), section);
    }
    return manifest;
  }

  private static String entryName(Path jar) throws IOException {
    return "bundles/" + header(jar, SYMBOLIC_NAME) + ".jar";
  }

  /** Without directives such as {@code singleton}. */
  private static String header(Path jar, String name) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      Manifest manifest = file.getManifest();
      String value = manifest == null ? null : manifest.getMainAttributes().getValue(name);
      if (value == null) {
        throw new IOException(jar + " is not a bundle: it has no " + name);
      }
      return value.replaceFirst(";.*", "").strip();
    }
  }
}
