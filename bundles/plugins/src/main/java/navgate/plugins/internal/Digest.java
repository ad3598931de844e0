package navgate.plugins.internal;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import navgate.api.command.CommandException;

/** A SHA-256 in lower-case hexadecimal. It is the only part of a request that names a file. */
record Digest(String hex) {
  static final int BYTES = 32;

  static Digest parse(String text) throws CommandException {
    if (!text.matches("\\p{XDigit}{64}")) {
      throw CommandException.invalid("sha256 must be 64 hexadecimal digits");
    }
    return new Digest(text.toLowerCase(Locale.ROOT));
  }

  static Digest of(byte[] content) {
    try {
      return new Digest(
          HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content)));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
