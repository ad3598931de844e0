package navgate.standalone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import navgate.api.command.Command;
import navgate.api.command.CommandSpec;
import navgate.api.command.Portable;
import navgate.api.message.FieldInfo;
import navgate.testkit.ScriptedReceiver;
import org.junit.jupiter.api.Test;

/** Holds the table in {@code docs/commands.md} to what the protocols offer. */
class CommandTableTest {
  private static final Path PAGE = Path.of("../../docs/commands.md");
  private static final Pattern TABLE =
      Pattern.compile("(?<=<!-- generated -->\n).*(?=<!-- end -->)", Pattern.DOTALL);
  private static final List<String> SIRF_FAMILIES =
      List.of("sirf-gsw", "ublox-tim", "ublox-ms1", "axiom");

  private record Column(String title, String protocol, List<String> dialects) {}

  private static final List<Column> COLUMNS =
      List.of(
          new Column("SiRF binary", "sirf", SIRF_FAMILIES),
          new Column("NMEA, SiRF", "nmea", SIRF_FAMILIES),
          new Column("Zodiac", "zodiac", List.of("rockwell")),
          new Column("NMEA, Rockwell", "nmea", List.of("rockwell")),
          new Column("Axiom", "axiom", List.of("axiom")));

  @Test
  void theTableIsCurrent() throws IOException {
    String page = Files.readString(PAGE);
    String current = TABLE.matcher(page).replaceFirst(Matcher.quoteReplacement(table()));
    if (Boolean.getBoolean("updateDocs")) {
      Files.writeString(PAGE, current);
    }
    assertThat(PAGE)
        .as("update with mvn verify -DupdateDocs")
        .usingCharset(UTF_8)
        .hasContent(current)
        .content()
        .contains("`setBaud`");
  }

  private static String table() {
    Map<String, CommandSpec> specs = new LinkedHashMap<>();
    Portable.all().forEach(spec -> specs.put(spec.name(), spec));
    for (Column column : COLUMNS) {
      column
          .dialects()
          .forEach(
              d ->
                  commands(column, d)
                      .forEach((name, command) -> specs.putIfAbsent(name, command.spec())));
    }
    StringBuilder table = new StringBuilder();
    table.append(row("command", "arguments", COLUMNS.stream().map(Column::title)));
    table.append(row("---", "---", COLUMNS.stream().map(column -> "---")));
    for (CommandSpec spec : specs.values()) {
      String name =
          "`"
              + spec.name()
              + "`"
              + (spec.effect() == CommandSpec.Effect.DESTRUCTIVE ? " (destructive)" : "");
      String arguments =
          spec.arguments().stream()
              .map(CommandTableTest::argument)
              .collect(Collectors.joining(", "));
      table.append(row(name, arguments, COLUMNS.stream().map(column -> cell(column, spec.name()))));
    }
    return table.toString();
  }

  private static String argument(FieldInfo field) {
    String choices =
        field.choices().stream()
            .filter(String.class::isInstance)
            .map(String::valueOf)
            .collect(Collectors.joining("/"));
    String text =
        "`"
            + field.name()
            + "`"
            + (choices.isEmpty() ? "" : " " + choices)
            + (field.unit().isEmpty() ? "" : " in " + field.unit());
    return field.required() ? text : "[" + text + "]";
  }

  private static String cell(Column column, String command) {
    List<String> having =
        column.dialects().stream().filter(d -> commands(column, d).containsKey(command)).toList();
    return having.equals(column.dialects()) ? "yes" : String.join(", ", having);
  }

  private static Map<String, Command> commands(Column column, String dialect) {
    return new ScriptedReceiver(column.protocol(), dialect, 9600).commands();
  }

  private static String row(String first, String second, Stream<String> rest) {
    return Stream.concat(Stream.of(first, second), rest)
        .collect(Collectors.joining(" | ", "| ", " |\n"));
  }
}
