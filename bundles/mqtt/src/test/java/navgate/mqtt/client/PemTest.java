package navgate.mqtt.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore.PrivateKeyEntry;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PemTest {
  @TempDir Path directory;

  private Path openssl(String output, String arguments) throws Exception {
    List<String> command = List.of(("openssl " + arguments + " -out " + output).split(" "));
    Process process;
    try {
      process = new ProcessBuilder(command).directory(directory.toFile()).start();
    } catch (IOException e) {
      assumeTrue("true".equals(System.getenv("CI")), "openssl is not installed");
      throw e;
    }
    assertThat(process.waitFor()).as(arguments).isZero();
    return directory.resolve(output);
  }

  private Path certificate(String name, String generator) throws Exception {
    openssl(name + ".key", generator);
    return openssl(name + ".pem", "req -x509 -subj /CN=" + name + " -key " + name + ".key");
  }

  @ParameterizedTest
  @CsvSource({
    "genpkey -algorithm RSA, pkey, BEGIN PRIVATE KEY",
    "genpkey -algorithm RSA, pkey -traditional, BEGIN RSA PRIVATE KEY",
    "ecparam -genkey -name prime256v1, ec, BEGIN EC PRIVATE KEY",
    "ecparam -genkey -name secp384r1, ec, BEGIN EC PRIVATE KEY",
    "ecparam -genkey -name prime256v1, pkey, BEGIN PRIVATE KEY",
    "genpkey -algorithm ED25519, pkey, BEGIN PRIVATE KEY"
  })
  void readsEachFormOfKeyAloneOrWithAChain(String generator, String converter, String label)
      throws Exception {
    Path own = certificate("own", generator);
    Path other = certificate("other", "genpkey -algorithm ED25519");
    Path key = openssl("converted", converter + " -in own.key");
    assertThat(key).content().contains(label);
    assertThat(Pem.identity(own, key).getCertificateChain()).hasSize(1);

    String text =
        "Bag Attributes\n"
            + Files.readString(other)
            + Files.readString(key)
            + Files.readString(own);
    Path all = Files.writeString(directory.resolve("all"), text.replace("\n", "\r\n"));
    PrivateKeyEntry identity = Pem.identity(all, all);
    assertThat(identity.getCertificateChain())
        .containsExactly(Pem.certificates(own).get(0), Pem.certificates(other).get(0));
  }

  @ParameterizedTest
  @CsvSource({
    "pkey -in own.key -aes128 -passout pass:secret, is encrypted",
    "ec -in own.key -aes128 -passout pass:secret, is encrypted",
    "ecparam -genkey -name prime256v1, does not match the certificate",
    "genpkey -algorithm ED25519, does not match the certificate",
    "pkey -in own.key -outform DER, holds no private key in PEM form"
  })
  void saysWhatIsWrongWithAKey(String generator, String problem) throws Exception {
    Path own = certificate("own", "ecparam -genkey -name prime256v1");
    Path key = openssl("bad.key", generator);
    assertThatThrownBy(() -> Pem.identity(own, key)).hasMessageContainingAll("bad.key", problem);
  }
}
