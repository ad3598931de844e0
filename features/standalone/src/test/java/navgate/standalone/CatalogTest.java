package navgate.standalone;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import navgate.api.bytes.ByteView;
import navgate.api.message.Direction;
import navgate.api.message.InvalidMessageException;
import navgate.api.message.Message;
import navgate.api.message.MessageInfo;
import navgate.json.Json;
import navgate.json.MessageJson;
import navgate.json.ReportJson;
import navgate.stream.Catalogs;
import navgate.stream.Plugins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for every declared message. */
class CatalogTest {
  private static final Plugins PLUGINS = Plugins.load(CatalogTest.class.getClassLoader());
  private static final Catalogs CATALOGS = new Catalogs(PLUGINS);
  private static final Path PAGES = Path.of("../../docs/messages");

  @Test
  void theReferencePagesAreCurrent() throws IOException {
    for (Map.Entry<String, String> page : ReferencePages.of(CATALOGS.messages()).entrySet()) {
      Path file = PAGES.resolve(page.getKey());
      if (Boolean.getBoolean("updateDocs")) {
        Files.createDirectories(PAGES);
        Files.writeString(file, page.getValue());
      }
      assertThat(file)
          .as("update with mvn verify -DupdateDocs")
          .usingCharset(UTF_8)
          .hasContent(page.getValue());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "sirf   | OUT | 2 4-20 27-31 41 43 45 46 48 49 50 52 55 56 63 98 100 121-127 225 255",
        "sirf   | IN  | 53 128-152 165-168 170 172 175 180 182 184 186-193 196 205 232",
        "zodiac | OUT | 1000-1003 1005 1007 1011 1012 1100 1102 1108 1130 1135 1136 ack nak",
        "zodiac | IN  | 1200 1210-1214 1216-1221 1300 1303 1330 1331 1351 query connect disconnect log",
        "nmea   | OUT | GGA GLL GSA GSV MSS RMC VTG ZDA PSRF150 PSRF161 PRWIBIT PRWIRID PRWIZCH",
        "nmea   | IN  | MSK PSRF100 PSRF101 PSRF102 PSRF103 PSRF104 PSRF105 PSRF106 PSRF107 PSRF108",
        "nmea   | IN  | PRWIIBIT PRWIILOG PRWIINIT PRWIIPRO",
        "axiom  | OUT | LS SF SC FO",
        "axiom  | IN  | RL RP CH HI MI"
      })
  void listsEveryMessageOfTheManuals(String protocol, Direction direction, String ids) {
    Stream<String> expected =
        Stream.of(ids.split(" ", -1))
            .map(id -> id.split("-", -1))
            .flatMap(
                range ->
                    range.length == 1
                        ? Stream.of(range)
                        : IntStream.rangeClosed(
                                Integer.parseInt(range[0]), Integer.parseInt(range[1]))
                            .mapToObj(String::valueOf));
    assertThat(CATALOGS.messages())
        .filteredOn(m -> m.protocol().equals(protocol) && m.direction() == direction)
        .extracting(m -> m.id().replaceFirst("\\..*", ""))
        .containsAll(expected.toList());
  }

  static List<MessageInfo> everyLayout() {
    return CATALOGS.messages();
  }

  /** Random values within each field's stated range, through bytes and JSON and back to bytes. */
  @ParameterizedTest(name = "{index}")
  @MethodSource("everyLayout")
  void roundTrips(MessageInfo layout) throws Exception {
    Optional<String> dialect = layout.dialects().stream().findFirst();
    Random random = new Random(4);
    int encoded = 0;
    String refusal = "";
    for (int attempt = 0; attempt < 400 && encoded < 20; attempt++) {
      Map<String, Object> fields = new RandomFields(random).of(layout.fields());
      byte[] frame;
      try {
        frame =
            CATALOGS.encode(
                new Message(
                    layout.protocol(), layout.id(), layout.name(), fields, Map.of(), Map.of()),
                dialect);
      } catch (InvalidMessageException e) {
        refusal = e.getMessage();
        continue;
      }
      encoded++;
      Message decoded = describe(layout.protocol(), frame, dialect);
      assertThat(decoded.name())
          .as("%s from %s", layout.name(), fields)
          .isNotEqualTo(Message.UNKNOWN);
      Message reread = MessageJson.read(Json.parseObject(ReportJson.bytes(decoded, Map.of())));
      assertThat(CATALOGS.encode(reread, Optional.empty())).as("%s", decoded).isEqualTo(frame);
    }
    assertThat(encoded)
        .as("%s %s, last refused with %s", layout.id(), layout.name(), refusal)
        .isPositive();
  }

  private static Message describe(String protocol, byte[] bytes, Optional<String> dialect) {
    ByteView frame = ByteView.of(bytes);
    int length = PLUGINS.protocol(protocol).orElseThrow().newFramer().scan(frame, true);
    return CATALOGS.describe(protocol, frame.wrap(bytes, 0, length), dialect).orElseThrow();
  }
}
