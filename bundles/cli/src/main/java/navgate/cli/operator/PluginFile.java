package navgate.cli.operator;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.ZipException;
import navgate.cli.Failure;

/** A bundle to push, checked here so that an obvious mistake costs no airtime. */
final class PluginFile {
  private static final int MAX_MEBIBYTES = 8;
  private static final int MAX_BYTES = MAX_MEBIBYTES << 20;

  private final byte[] content;
  private final byte[] digest;

  private PluginFile(byte[] content) throws NoSuchAlgorithmException {
    this.content = content;
    digest = MessageDigest.getInstance("SHA-256").digest(content);
  }

  static PluginFile read(Path file) throws Failure, NoSuchAlgorithmException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] content = in.readNBytes(MAX_BYTES + 1);
      if (content.length > MAX_BYTES) {
        throw new Failure(
            file + " is too large: a plugin can be at most " + MAX_MEBIBYTES + " MiB");
      }
      requireBundle(file);
      return new PluginFile(content);
    } catch (ZipException e) {
      throw new Failure(file + " is not a jar, or is damaged: " + e.getMessage());
    } catch (IOException e) {
      throw Failure.of("cannot read " + file, e);
    }
  }

  private static void requireBundle(Path file) throws Failure, IOException {
    if (!Files.isRegularFile(file)) {
      throw new Failure(file + " is not a regular file");
    }
    try (JarFile jar = new JarFile(file.toFile(), false)) {
      Manifest manifest = jar.getManifest();
      if (manifest == null
          || manifest.getMainAttributes().getValue("Bundle-SymbolicName") == null) {
        throw new Failure(file + " is not an OSGi bundle: it has no Bundle-SymbolicName");
      }
    }
  }

  int size() {
    return content.length;
  }

  String sha256() {
    return HexFormat.of().formatHex(digest);
  }

  String signatureBy(SigningKey key) throws GeneralSecurityException {
    return key.sign(content);
  }

  /** A payload for {@code plugins/chunk}. */
  byte[] chunk(int offset, int maxLength) {
    int length = Math.min(maxLength, content.length - offset);
    return ByteBuffer.allocate(digest.length + Integer.BYTES + length)
        .put(digest)
        .putInt(offset)
        .put(content, offset, length)
        .array();
  }
}
