package navgate.standalone;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The channels of {@code docs/asyncapi.yaml}, each with the schema of its one message. */
final class AsyncApi {
  private static final Path FILE = Path.of("../../docs/asyncapi.yaml").toAbsolutePath().normalize();

  private final JsonSchemaFactory factory =
      JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V7);
  private final Map<String, JsonSchema> schemas = new HashMap<>();
  private final JsonNode document;

  AsyncApi() throws IOException {
    document = new YAMLMapper().readTree(FILE.toFile());
  }

  List<String> channels() {
    return namesAt("/channels");
  }

  List<String> fieldsOf(String schema) {
    return namesAt("/components/schemas/" + schema + "/properties");
  }

  private List<String> namesAt(String pointer) {
    return document.at(pointer).properties().stream().map(Map.Entry::getKey).toList();
  }

  String channelOf(String topic) {
    return channels().stream()
        .filter(
            name ->
                topic.matches(
                    channel(name).at("/address").asText().replaceAll("\\{\\w+}", "[^/]+")))
        .findFirst()
        .orElseThrow(() -> new AssertionError(topic + " is missing from " + FILE));
  }

  /** What is wrong with a payload. A binary one has no schema to break. */
  List<String> faults(String channel, byte[] payload) {
    JsonNode message = channel(channel).at("/messages").elements().next();
    if (message.at("/contentType").asText().equals("application/octet-stream")) {
      return List.of();
    }
    return schemas
        .computeIfAbsent(
            message.at("/payload/$ref").asText(),
            reference -> factory.getSchema(SchemaLocation.of(FILE.toUri() + reference)))
        .validate(new String(payload, StandardCharsets.UTF_8), InputFormat.JSON)
        .stream()
        .map(Object::toString)
        .toList();
  }

  private JsonNode channel(String name) {
    return document.at("/channels/" + name);
  }
}
