package navgate.mqtt.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;

/**
 * The files that identify a broker and its client. They are read at each attempt to connect.
 *
 * @param ca the certificates to trust; without it, the Java runtime's
 * @param key without it, the key is in the certificate's file
 * @param credentials {@code user:password}, or the user and the password on a line each
 */
public record SecurityFiles(
    Optional<Path> ca, Optional<Path> certificate, Optional<Path> key, Optional<Path> credentials) {
  public static final SecurityFiles NONE = under(Path.of(""), "", "", "", "");

  private static final int MAX_BYTES = 1 << 20;

  /** Files named as settings name them: relative to a directory, and empty for none. */
  public static SecurityFiles under(
      Path directory, String ca, String certificate, String key, String credentials) {
    Function<String, Optional<Path>> path =
        name -> name.isEmpty() ? Optional.empty() : Optional.of(directory.resolve(name));
    return new SecurityFiles(
        path.apply(ca), path.apply(certificate), path.apply(key), path.apply(credentials));
  }

  boolean isForTls() {
    return ca.isPresent() || certificate.isPresent() || key.isPresent();
  }

  static String read(Path file) throws BrokerException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new BrokerException(file + " is not a regular file");
    }
    byte[] bytes;
    try (InputStream in = Files.newInputStream(file)) {
      bytes = in.readNBytes(MAX_BYTES + 1);
    } catch (NoSuchFileException e) {
      throw new BrokerException(file + " does not exist");
    } catch (AccessDeniedException e) {
      throw new BrokerException("this user may not read " + file);
    } catch (IOException e) {
      throw new BrokerException("cannot read " + file + ": " + e.getMessage());
    }
    if (bytes.length > MAX_BYTES) {
      throw new BrokerException(file + " is larger than 1 MiB");
    }
    // Windows editors start a file with a byte order mark.
    return new String(bytes, UTF_8).replaceFirst("^\\x{FEFF}", "");
  }
}
