package navgate.cli.operator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import navgate.cli.Failure;

/** An Ed25519 private key, as OpenSSL writes one. */
final class SigningKey {
  private static final String ALGORITHM = "Ed25519";
  private static final int MAX_FILE_BYTES = 64 * 1024;
  private static final Pattern PKCS8 =
      Pattern.compile("-----BEGIN PRIVATE KEY-----([^-]+)-----END");

  private final PrivateKey key;

  private SigningKey(PrivateKey key) {
    this.key = key;
  }

  static SigningKey read(Path file) throws Failure {
    String pem;
    try (InputStream in = Files.newInputStream(file)) {
      pem = new String(in.readNBytes(MAX_FILE_BYTES), ISO_8859_1);
    } catch (IOException e) {
      throw Failure.of("cannot read the key " + file, e);
    }
    Matcher block = PKCS8.matcher(pem);
    if (!block.find()) {
      throw unusable(file, pem);
    }
    try {
      byte[] der = Base64.getMimeDecoder().decode(block.group(1));
      return new SigningKey(
          KeyFactory.getInstance(ALGORITHM).generatePrivate(new PKCS8EncodedKeySpec(der)));
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      throw unusable(file, pem);
    }
  }

  private static Failure unusable(Path file, String pem) {
    if (pem.contains("ENCRYPTED")) {
      return new Failure(file + " is encrypted; decrypt it with openssl pkey -in OLD -out NEW");
    }
    if (pem.contains("PUBLIC KEY-----") && !pem.contains("PRIVATE KEY-----")) {
      return new Failure(file + " is a public key; --key needs the private one");
    }
    return new Failure(
        file
            + " is not an Ed25519 private key in PKCS#8 PEM form; openssl genpkey -algorithm ed25519 writes one");
  }

  /** The signature, in base64. */
  String sign(byte[] content) throws GeneralSecurityException {
    Signature signer = Signature.getInstance(ALGORITHM);
    signer.initSign(key);
    signer.update(content);
    return Base64.getEncoder().encodeToString(signer.sign());
  }
}
