package navgate.packaging;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Reads and rewrites what the build made. */
final class Archives {
  static final Path TARGET = Path.of(System.getProperty("navgate.target"));

  private Archives() {}

  static List<Path> filesUnder(Path directory, String suffix) throws IOException {
    try (Stream<Path> paths = Files.walk(directory)) {
      return paths.filter(path -> path.toString().endsWith(suffix)).sorted().toList();
    }
  }

  static Path shipped(String name) throws IOException {
    try (DirectoryStream<Path> matches = Files.newDirectoryStream(TARGET, name + "_*.dp")) {
      return matches.iterator().next();
    }
  }

  /** In the archive's order. */
  static Map<String, byte[]> entries(byte[] archive) throws IOException {
    Map<String, byte[]> entries = new LinkedHashMap<>();
    try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(archive))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        entries.put(entry.getName(), in.readAllBytes());
      }
    }
    return entries;
  }

  static Map<String, byte[]> entries(Path archive) throws IOException {
    return entries(Files.readAllBytes(archive));
  }

  /** Writes a jar with these headers changed in its manifest. */
  static Path write(Path jar, Map<String, byte[]> entries, Map<String, String> headers)
      throws IOException {
    Manifest manifest = new Manifest(new ByteArrayInputStream(entries.get(JarFile.MANIFEST_NAME)));
    headers.forEach(manifest.getMainAttributes()::putValue);
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
        if (!entry.getKey().equals(JarFile.MANIFEST_NAME)) {
          out.putNextEntry(new JarEntry(entry.getKey()));
          out.write(entry.getValue());
        }
      }
    }
    return jar;
  }

  /** A shipped package in which every bundle has a new version, so that every one is replaced. */
  static Path release(String name, String version, Path directory) throws IOException {
    Path work = Files.createTempDirectory(directory, "release");
    for (Map.Entry<String, byte[]> entry : entries(shipped(name)).entrySet()) {
      if (entry.getKey().endsWith(".jar")) {
        write(
            work.resolve(Path.of(entry.getKey()).getFileName()),
            entries(entry.getValue()),
            Map.of("Bundle-Version", version));
      }
    }
    return DeploymentPackage.of(work).get(0).writeInto(work);
  }
}
