package navgate.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import navgate.api.protocol.Decoder;
import navgate.api.protocol.Framer;
import navgate.api.protocol.Observations;
import navgate.api.protocol.Protocol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class PluginOptionTest {
  @TempDir Path directory;

  /** Also on the class path, as the classes of a shipped protocol are. */
  public static final class Faulty implements Protocol {
    @Override
    public String protocol() {
      return "nmea";
    }

    @Override
    public Framer newFramer() {
      throw new IllegalStateException("two\nlines");
    }

    @Override
    public Decoder newDecoder(Observations observations) {
      return frame -> Decoder.Outcome.UNKNOWN;
    }
  }

  @Test
  void theLastJarsOwnClassesReplaceAProtocolOfTheSameName() throws Exception {
    Path last = jar("last.jar", Faulty.class.getName());
    option(jar("first.jar", Faulty.class.getName()), last)
        .run(
            plugins ->
                assertThat(plugins.protocols())
                    .filteredOn(protocol -> protocol.protocol().equals("nmea"))
                    .extracting(protocol -> protocol.getClass().getClassLoader().getName())
                    .containsExactly(last.toString()));
  }

  @Test
  void anExceptionBecomesOneLine() throws Exception {
    Path jar = jar("faulty.jar", Faulty.class.getName());
    assertThatThrownBy(() -> option(jar).run(all -> all.protocols().forEach(Protocol::newFramer)))
        .isInstanceOf(Failure.class)
        .hasMessageStartingWith(
            "the "
                + jar
                + " plugin failed: java.lang.IllegalStateException: two lines (PluginOptionTest.java:");
  }

  @Test
  void saysWhyAFileIsNoPlugin() throws Exception {
    assertRefused(directory.resolve("absent.jar"), "no such file");
    assertRefused(directory, "it is a directory");
    assertRefused(Files.writeString(directory.resolve("text.jar"), "text"), "it is not a jar");
    assertRefused(jar("library.jar", ""), "offers no protocol");
    assertRefused(jar("renamed.jar", "com.example.Gone"), "com.example.Gone not found");
  }

  private static void assertRefused(Path jar, String reason) {
    assertThatThrownBy(() -> option(jar).run(plugins -> {}))
        .isInstanceOf(Failure.class)
        .hasMessageContainingAll(jar.toString(), reason);
  }

  private static PluginOption option(Path... jars) {
    return CommandLine.populateCommand(
        new PluginOption(),
        Arrays.stream(jars).map(jar -> "--plugin=" + jar).toArray(String[]::new));
  }

  private Path jar(String name, String listed) throws IOException {
    Path jar = directory.resolve(name);
    String classFile = Faulty.class.getName().replace('.', '/') + ".class";
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar));
        InputStream code = Faulty.class.getResourceAsStream("/" + classFile)) {
      out.putNextEntry(new ZipEntry(classFile));
      code.transferTo(out);
      out.putNextEntry(new ZipEntry("META-INF/services/" + Protocol.class.getName()));
      out.write(listed.getBytes(UTF_8));
    }
    return jar;
  }
}
