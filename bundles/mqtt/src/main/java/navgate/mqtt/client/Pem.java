package navgate.mqtt.client;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyStore.PrivateKeyEntry;
import java.security.PrivateKey;
import java.security.PublicKey;
import java.security.Signature;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads certificates and keys as OpenSSL writes them. */
final class Pem {
  private static final Pattern BLOCK =
      Pattern.compile("-----BEGIN ([A-Z0-9 ]+)-----(.*?)-----END \\1-----", Pattern.DOTALL);
  private static final int SEQUENCE = 0x30;
  private static final int OCTET_STRING = 0x04;
  private static final byte[] VERSION_0 = {0x02, 0x01, 0x00};

  private record Block(String label, String body) {
    byte[] der() {
      return Base64.getMimeDecoder().decode(body);
    }
  }

  private Pem() {}

  static List<Certificate> certificates(Path file) throws BrokerException {
    List<Certificate> certificates = new ArrayList<>();
    try {
      CertificateFactory factory = CertificateFactory.getInstance("X.509");
      for (Block block : blocks(file, "CERTIFICATE")) {
        certificates.add(factory.generateCertificate(new ByteArrayInputStream(block.der())));
      }
    } catch (CertificateException | IllegalArgumentException e) {
      throw new BrokerException(file + " holds a damaged certificate");
    }
    return certificates;
  }

  /** A key with its chain, which starts with the key's own certificate wherever the file has it. */
  static PrivateKeyEntry identity(Path certificateFile, Path keyFile) throws BrokerException {
    List<Certificate> chain = certificates(certificateFile);
    Block block = blocks(keyFile, "PRIVATE KEY").get(0);
    if (block.label().startsWith("ENCRYPTED") || block.body().contains("Proc-Type:")) {
      throw new BrokerException(
          "the key in " + keyFile + " is encrypted; decrypt it with openssl pkey -in OLD -out NEW");
    }
    for (int i = 0; i < chain.size(); i++) {
      Optional<PrivateKey> key = counterpart(chain.get(i).getPublicKey(), block);
      if (key.isPresent()) {
        chain.add(0, chain.remove(i));
        return new PrivateKeyEntry(key.get(), chain.toArray(Certificate[]::new));
      }
    }
    throw new BrokerException(
        "the key in " + keyFile + " does not match the certificate in " + certificateFile);
  }

  private static List<Block> blocks(Path file, String kind) throws BrokerException {
    List<Block> blocks =
        BLOCK
            .matcher(SecurityFiles.read(file))
            .results()
            .map(match -> new Block(match.group(1), match.group(2)))
            .filter(block -> block.label().endsWith(kind))
            .toList();
    if (blocks.isEmpty()) {
      throw new BrokerException(
          file + " holds no " + kind.toLowerCase(Locale.ROOT) + " in PEM form");
    }
    return blocks;
  }

  /** The block's key, if it makes signatures that the public key accepts. */
  private static Optional<PrivateKey> counterpart(PublicKey publicKey, Block block) {
    String algorithm = publicKey.getAlgorithm();
    try {
      byte[] pkcs8 =
          block.label().equals("PRIVATE KEY") ? block.der() : wrap(block.der(), publicKey);
      PrivateKey key =
          KeyFactory.getInstance(algorithm).generatePrivate(new PKCS8EncodedKeySpec(pkcs8));
      Signature signature =
          Signature.getInstance(
              switch (algorithm) {
                case "RSA" -> "SHA256withRSA";
                case "EC" -> "SHA256withECDSA";
                default -> algorithm;
              });
      signature.initSign(key);
      signature.update(publicKey.getEncoded());
      byte[] signed = signature.sign();
      signature.initVerify(publicKey);
      signature.update(publicKey.getEncoded());
      return signature.verify(signed) ? Optional.of(key) : Optional.empty();
    } catch (GeneralSecurityException | IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /**
   * Java reads only PKCS#8, which is a PKCS#1 or SEC1 key behind the identifier of its algorithm.
   * The public key's encoding starts with that same identifier.
   */
  private static byte[] wrap(byte[] key, PublicKey publicKey) {
    ByteBuffer info = ByteBuffer.wrap(publicKey.getEncoded());
    enter(info);
    byte[] algorithm = new byte[enter(info)];
    info.get(algorithm);
    return element(SEQUENCE, VERSION_0, element(SEQUENCE, algorithm), element(OCTET_STRING, key));
  }

  /** Moves past the tag and length of a DER element, and returns the length. */
  private static int enter(ByteBuffer der) {
    der.get();
    int first = der.get() & 0xFF;
    int length = first < 0x80 ? first : 0;
    for (int more = first - 0x80; more > 0; more--) {
      length = (length << 8) | (der.get() & 0xFF);
    }
    return length;
  }

  private static byte[] element(int tag, byte[]... parts) {
    int length = Stream.of(parts).mapToInt(part -> part.length).sum();
    ByteArrayOutputStream der = new ByteArrayOutputStream();
    der.write(tag);
    if (length > 0xFF) {
      der.write(0x82);
      der.write(length >> 8);
    } else if (length > 0x7F) {
      der.write(0x81);
    }
    der.write(length);
    Stream.of(parts).forEach(der::writeBytes);
    return der.toByteArray();
  }
}
