package navgate.settings.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import navgate.api.command.Arguments;
import navgate.api.command.CommandException;
import navgate.api.command.CommandSpec;
import navgate.api.settings.SettingRules;
import navgate.json.Json;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.service.metatype.AttributeDefinition;

/** JSON is written with single quotes here. */
class ConfigCommandsTest {
  private static final List<AttributeDefinition> ATTRIBUTES =
      List.of(
          new Attribute("uri", AttributeDefinition.STRING, "tcp://a"),
          new Attribute("id", AttributeDefinition.STRING, ""),
          new Attribute("rate", AttributeDefinition.INTEGER, "5"),
          new Attribute("password", AttributeDefinition.PASSWORD, ""),
          new Attribute("safe", AttributeDefinition.BOOLEAN, "true"));
  private static final Map<String, Schema> SCHEMAS =
      Map.of(
          "link", new Schema(false, ATTRIBUTES, List.of(), List.of(new Rules())),
          "unit", new Schema(true, ATTRIBUTES, List.of("id"), List.of(new Rules())),
          "other", new Schema(false, ATTRIBUTES, List.of(), List.of()));

  @TempDir Path home;
  private Path stored;
  private Settings settings;
  private volatile Map<String, Map<String, String>> applied;

  @BeforeEach
  void start() throws Exception {
    stored = home.resolve("remote-settings.json");
    Files.writeString(home.resolve("link.cfg"), "rate = 7");
    settings =
        new Settings(
            new ConfigFiles(home),
            new RemoteStore(home),
            Layer.ofFlags("--id\tlink\tid\tgw"),
            () -> SCHEMAS,
            (layer, schemas) -> applied = layer.toText());
  }

  @AfterEach
  void stop() {
    settings.close();
  }

  private void restartWith(String content) throws Exception {
    stop();
    Files.writeString(stored, content.replace('\'', '"'));
    start();
  }

  private String run(String command, String arguments) throws Exception {
    ConfigCommands commands = new ConfigCommands(settings);
    CommandSpec spec =
        commands.commands().stream().filter(c -> c.name().equals(command)).findAny().orElseThrow();
    Map<String, Object> given = Json.parseObject(arguments.replace('\'', '"').getBytes(UTF_8));
    try {
      return Json.text(commands.run(command, Arguments.check(spec, given)).result())
          .replace('"', '\'');
    } catch (CommandException e) {
      return e.reply().status() + ": " + e.getMessage();
    }
  }

  private String set(String target, String values) throws Exception {
    return run("setConfig", "{'target':'" + target + "','settings':" + values + "}");
  }

  @Test
  void showsSourcesAndNoSecrets() throws Exception {
    set("link", "{'uri':'tcp://me:se@cret@b/?token=t','password':'secret'}");
    assertThat(run("getConfig", "{'target':'link'}"))
        .isEqualTo(
            "{'config':{'link':{'uri':{'value':'tcp://***@b/?***','source':'remote'},"
                + "'id':{'value':'gw','source':'flag'},'rate':{'value':7,'source':'file'},"
                + "'password':{'secret':true,'source':'remote'},"
                + "'safe':{'value':true,'source':'default','localOnly':true}}}}");
  }

  @Test
  void storesBeforeItRepliesAndAppliesAfter() throws Exception {
    set("link", "{'rate':9.0}");
    assertThat(stored).hasContent("{\"format\":1,\"targets\":{\"link\":{\"rate\":\"9\"}}}");
    await().until(() -> applied.equals(Map.of("link", Map.of("rate", "9", "id", "gw"))));
    run("resetConfig", "{'target':'link','key':'rate'}");
    await().until(() -> applied.equals(Map.of("link", Map.of("rate", "7", "id", "gw"))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          link | {'rate':8,'safe':false} | denied: safe can be set only in the gateway's own files
          link | {'id':'x'} | denied: id is fixed by the flag --id
          other | {'rate':8} | denied: other can be set only in the gateway's own files
          link | {'uri':'b','rate':11} | invalid: rate must be a whole number from 1 to 10, not "11"
          link | {'password':'abc'} | invalid: password must be longer
          link | {'uri':'a\\nb'} | invalid: "uri" must be one line of at most 4096 characters
          unit-a | {'rate':8} | invalid: id must be set
          link | {'uri':'dead'} | rejected: no answer; nothing was changed
          """)
  void refusesAsAWhole(String target, String values, String refusal) throws Exception {
    assertThat(set(target, values)).isEqualTo(refusal);
    assertThat(stored).doesNotExist();
    assertThat(settings.layers().remote().targets()).isEmpty();
  }

  @Test
  void limitsWhatIsAdded() throws Exception {
    for (int i = 0; i < ConfigCommands.MAX_ADDED; i++) {
      assertThat(set("unit-" + i, "{'id':'x'}")).startsWith("{'config':{'unit-" + i);
    }
    assertThat(set("unit-more", "{'id':'x'}")).startsWith("denied: at most 16");
    assertThat(run("resetConfig", "{'target':'unit-0'}")).isEqualTo("{'config':{}}");
    assertThat(set("unit-more", "{'id':'x'}")).startsWith("{'config':{'unit-more'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{'format':1,'targ", "{'format':2,'targets':{}}", "{'format':1}"})
  void startsDespiteADamagedFile(String content) throws Exception {
    restartWith(content);
    assertThat(applied).isEqualTo(Map.of("link", Map.of("rate", "7", "id", "gw")));
    assertThat(home.resolve("remote-settings.json.damaged")).hasContent(content.replace('\'', '"'));
  }

  @Test
  void usesOnlyWhatIsStillValidAndAllowed() throws Exception {
    restartWith(
        "{'format':1,'targets':{'link':{'uri':'b','safe':'false','id':'x'},'unit-a':{'rate':'8'}}}");
    assertThat(applied).isEqualTo(Map.of("link", Map.of("uri", "b", "rate", "7", "id", "gw")));
    assertThat(run("getConfig", "{}")).contains("'setAside':{'unit-a':'id must be set'}");
  }

  private static final class Rules implements SettingRules {
    @Override
    public String pid() {
      return "link";
    }

    @Override
    public Optional<String> objection(String key, String value) {
      return Optional.of("must be longer")
          .filter(x -> key.equals("password") && value.length() < 4);
    }

    @Override
    public Set<String> localOnly() {
      return Set.of("safe");
    }

    @Override
    public Optional<String> trial(Map<String, String> before, Map<String, String> after) {
      return Optional.of("no answer").filter(x -> "dead".equals(after.get("uri")));
    }
  }

  private record Attribute(String getID, int getType, String fallback)
      implements AttributeDefinition {
    @Override
    public String getName() {
      return getID;
    }

    @Override
    public String getDescription() {
      return "Reports a second, 1 to 10.";
    }

    @Override
    public int getCardinality() {
      return 0;
    }

    @Override
    public String[] getOptionValues() {
      return new String[0];
    }

    @Override
    public String[] getOptionLabels() {
      return new String[0];
    }

    @Override
    public String validate(String value) {
      return value.matches("[1-9]|10") ? "" : "out of range";
    }

    @Override
    public String[] getDefaultValue() {
      return new String[] {fallback};
    }
  }
}
