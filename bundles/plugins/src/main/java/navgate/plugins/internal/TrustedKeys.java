package navgate.plugins.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import navgate.api.command.CommandException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The Ed25519 keys whose plugins this gateway accepts. They are read anew each time. */
record TrustedKeys(Path directory) {
  private static final Logger LOG = LoggerFactory.getLogger("plugins");
  private static final String ALGORITHM = "Ed25519";
  private static final int MAX_FILE_BYTES = 64 * 1024;
  private static final Pattern PUBLIC_KEY =
      Pattern.compile("-----BEGIN PUBLIC KEY-----([^-]+)-----END PUBLIC KEY-----");

  /** With no key, the gateway's plugins cannot be changed remotely at all. */
  List<PublicKey> require() throws CommandException {
    List<PublicKey> keys = new ArrayList<>();
    File[] files = directory.toFile().listFiles((in, name) -> name.endsWith(".pem"));
    for (File file : files == null ? new File[0] : files) {
      keys.addAll(keysIn(file.toPath()));
    }
    if (keys.isEmpty()) {
      throw CommandException.denied(
          "remote changes of plugins are off: there is no Ed25519 public key in config/trusted-keys/*.pem");
    }
    return keys;
  }

  void verify(byte[] content, String base64Signature) throws CommandException {
    for (PublicKey key : require()) {
      try {
        Signature verifier = Signature.getInstance(ALGORITHM);
        verifier.initVerify(key);
        verifier.update(content);
        if (verifier.verify(Base64.getDecoder().decode(base64Signature))) {
          return;
        }
      } catch (GeneralSecurityException | IllegalArgumentException e) {
        LOG.debug("a malformed signature verifies under no key", e);
      }
    }
    throw CommandException.denied(
        "the signature is not by a trusted key, or the file was altered after signing");
  }

  private static List<PublicKey> keysIn(Path file) {
    List<PublicKey> keys = new ArrayList<>();
    try (InputStream in = Files.newInputStream(file)) {
      Matcher pem = PUBLIC_KEY.matcher(new String(in.readNBytes(MAX_FILE_BYTES), ISO_8859_1));
      while (pem.find()) {
        keys.add(
            KeyFactory.getInstance(ALGORITHM)
                .generatePublic(
                    new X509EncodedKeySpec(Base64.getMimeDecoder().decode(pem.group(1)))));
      }
    } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
      LOG.debug("cannot read {}", file, e);
    }
    if (keys.isEmpty()) {
      LOG.warn("{} is no readable Ed25519 public key; openssl pkey -pubout writes one", file);
    }
    return keys;
  }
}
