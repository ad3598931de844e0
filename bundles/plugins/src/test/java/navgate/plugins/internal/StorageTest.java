package navgate.plugins.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StorageTest {
  /** RFC 8032, section 7.1, test 2: the one-byte message 72. */
  private static final String PUBLIC_KEY =
      "302a300506032b6570032100"
          + "3d4017c3e843895a92b70aa74d1b7ebc9c982ccf2ec4968cc0cd55f12af4660c";

  private static final String SIGNATURE =
      "92a009a9f0d4cab8720e820b5f642540a2b27b5416503f8fb3762223ebdb69da085ac1e43e15996e458f3613d0f11d8c387b2eaeb4302aeeb00d291612bb0c00";

  @TempDir Path directory;

  private static String base64(String hex) {
    return Base64.getEncoder().encodeToString(HexFormat.of().parseHex(hex));
  }

  private static byte[] bundle(String... headers) throws IOException {
    String manifest = "Manifest-Version: 1.0\n" + String.join("\n", headers) + "\n";
    ByteArrayOutputStream jar = new ByteArrayOutputStream();
    new JarOutputStream(jar, new Manifest(new ByteArrayInputStream(manifest.getBytes(UTF_8))))
        .close();
    return jar.toByteArray();
  }

  private static byte[] chunk(Digest digest, int offset, String data) {
    return HexFormat.of()
        .parseHex(
            digest.hex()
                + "%08x".formatted(offset)
                + HexFormat.of().formatHex(data.getBytes(UTF_8)));
  }

  @Test
  void acceptsOnlyWhatATrustedKeySigned() throws Exception {
    TrustedKeys keys = new TrustedKeys(directory);
    assertThatThrownBy(keys::require).hasMessageContaining("are off");
    Files.writeString(directory.resolve("junk.pem"), "not a key");
    Files.writeString(
        directory.resolve("a.pem"),
        "-----BEGIN PUBLIC KEY-----\r\n" + base64(PUBLIC_KEY) + "\r\n-----END PUBLIC KEY-----\r\n");
    keys.verify(new byte[] {0x72}, base64(SIGNATURE));
    assertThatThrownBy(() -> keys.verify(new byte[] {0x73}, base64(SIGNATURE)))
        .hasMessageContaining("altered");
    assertThatThrownBy(() -> keys.verify(new byte[] {0x72}, "?"))
        .hasMessageContaining("not by a trusted key");
  }

  @Test
  void anUploadResumesAfterARestartAndIgnoresChunksOutOfPlace() throws Exception {
    Digest digest = Digest.of("abcdef".getBytes(UTF_8));
    Upload first = new Upload(directory);
    assertThat(first.begin(digest, 6)).isZero();
    first.accept(chunk(digest, 0, "abc"));
    assertThat(first.accept(chunk(digest, 0, "abc"))).containsEntry("received", 3L);
    assertThatThrownBy(() -> first.content(digest))
        .hasMessage("only 3 of 6 bytes have been uploaded");

    Upload second = new Upload(directory);
    assertThat(second.begin(digest, 6)).isEqualTo(3);
    assertThat(second.accept(chunk(digest, 3, "defg"))).containsKey("error");
    second.accept(chunk(digest, 3, "deX"));
    assertThatThrownBy(() -> second.content(digest)).hasMessageContaining("altered on the way");
    assertThat(second.begin(digest, 6)).isZero();
    assertThatThrownBy(() -> second.begin(digest, Upload.MAX_BYTES + 1))
        .hasMessageContaining("too large");
    assertThatThrownBy(() -> Digest.parse("../../config/navgate.gateway.cfg"))
        .hasMessageContaining("64 hexadecimal");
  }

  @Test
  void aDownloadMustBeHttpsAndWithinTheLimit() {
    assertThatThrownBy(() -> Download.fetch("file:plugin.jar"))
        .hasMessage("url must start with https://");
    assertThatThrownBy(
            () -> Download.readLimited(new ByteArrayInputStream(new byte[Upload.MAX_BYTES + 1])))
        .hasMessageContaining("too large");
  }

  @Test
  void readsFormatOneAndFallsBackFromADamagedJar() throws Exception {
    Inventory inventory = new Inventory(directory, List.of());
    Release old =
        inventory.store(bundle("Bundle-SymbolicName: acme;singleton:=true", "Bundle-Version: 1.0"));
    Release current = inventory.store(bundle("Bundle-SymbolicName: acme", "Bundle-Version: 2.0"));
    Files.writeString(
        directory.resolve("inventory.json"),
        "{\"format\":1,\"values\":{\"acme\":{\"current\":\"%s\",\"previous\":\"%s\"}}}"
            .formatted(current.key(), old.key()));
    assertThat(new Inventory(directory, List.of()).entry("acme"))
        .isEqualTo(new Inventory.Entry(Optional.of(current), Optional.of(old)));
    Files.write(current.jar(), new byte[10]);
    assertThat(new Inventory(directory, List.of()).entry("acme").current()).contains(old);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Bundle-SymbolicName: ../x | no valid Bundle-SymbolicName",
        "Bundle-SymbolicName: a#Bundle-Version: one | not an OSGi bundle",
        "Bundle-SymbolicName: a#Fragment-Host: navgate.mqtt | fragment",
        "Bundle-SymbolicName: a#Export-Package: a,navgate.api.report | own packages"
      })
  void refusesWhatIsNoPlugin(String headers, String reason) {
    assertThatThrownBy(
            () -> new Inventory(directory, List.of()).store(bundle(headers.split("#", -1))))
        .hasMessageContaining(reason);
  }
}
