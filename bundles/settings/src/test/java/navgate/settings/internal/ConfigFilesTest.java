package navgate.settings.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConfigFilesTest {
  @TempDir Path directory;

  private Layer read(String name, String text, Charset charset) throws Exception {
    Files.writeString(directory.resolve(name), text, charset);
    return new ConfigFiles(directory).read();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsFilesAsWindowsSavesThem(String charset) throws Exception {
    Layer layer =
        read(
            "navgate.receiver-left-door.cfg",
            "\uFEFFformat=1\r\n# note\r\n port = \"/dev/a b\" \r\n",
            Charset.forName(charset));
    Target target = new Target("navgate.receiver", Optional.of("left-door"));
    assertThat(layer.targets()).containsOnlyKeys(target);
    assertThat(layer.of(target)).containsOnlyKeys("port");
    assertThat(layer.of(target).get("port").value()).isEqualTo("/dev/a b");
  }

  @ParameterizedTest
  @CsvSource({
    "broker tcp://x,line 1: expected key = value",
    "a=1;a=2,line 2: a is set twice",
    "format=2,'this release reads format 1, not 2'"
  })
  void namesTheLineAtFault(String text, String problem) {
    assertThatThrownBy(() -> read("navgate.mqtt.cfg", text.replace(';', '\n'), UTF_8))
        .hasMessageContaining("navgate.mqtt.cfg")
        .hasMessageEndingWith(problem);
  }

  @Test
  void flagsOverrideFilesKeyByKey() throws Exception {
    Layer merged =
        read("navgate.mqtt.cfg", "id=a\nprefix=p", UTF_8)
            .overriddenBy(Layer.ofFlags("--id\tnavgate.mqtt\tid\tb"));
    Map<String, Setting> mqtt = merged.of(Target.parse("navgate.mqtt"));
    assertThat(mqtt.get("id")).isEqualTo(new Setting("b", "--id"));
    assertThat(mqtt.get("prefix").value()).isEqualTo("p");
  }
}
