package navgate.dashboard.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import navgate.api.settings.Names;
import navgate.commands.Requests;
import navgate.json.InvalidJsonException;
import navgate.json.Json;
import navgate.mqtt.BrokerAccess;
import navgate.mqtt.client.BrokerClient;

/** What the page asks for: news of the fleet, and commands to it. Both go by way of the broker. */
final class FleetApi implements AutoCloseable {
  /** Leaves room for the ID. */
  private static final int MAX_BODY_BYTES = Requests.MAX_BYTES - 100;

  private final Fleet fleet = new Fleet();
  private final BrokerClient client;
  private final HttpConfig config;
  private final String prefix;
  private final String self;

  FleetApi(BrokerAccess broker, HttpConfig config) {
    this.config = config;
    prefix = broker.root().substring(0, broker.root().lastIndexOf('/') + 1);
    self = broker.root().substring(prefix.length());
    client = new BrokerClient(broker.visitor("navgate-dashboard"));
    for (String filter : Fleet.FILTERS) {
      client.subscribe(
          prefix + filter,
          (topic, payload, retained) ->
              fleet.accept(topic.substring(prefix.length()), payload, retained));
    }
    client.start();
  }

  /** This gateway's own status, as the broker last had it. */
  Map<String, Object> ownStatus() {
    try {
      return Json.parseObject(fleet.status(self).orElse("{}").getBytes(UTF_8));
    } catch (InvalidJsonException e) {
      throw new IllegalStateException("the fleet keeps only JSON", e);
    }
  }

  Response updates(Map<String, String> query) {
    Fleet.Changes changes =
        fleet.since(query.getOrDefault("since", ""), query.getOrDefault("gateway", ""));
    Map<String, Object> answer = new LinkedHashMap<>();
    answer.put("cursor", changes.cursor());
    answer.put("reset", changes.reset());
    answer.put("connected", client.isConnected());
    client.problem().ifPresent(problem -> answer.put("problem", problem));
    answer.put("self", self);
    if (!config.tiles().isEmpty()) {
      answer.put("tiles", config.tiles());
      answer.put("tilesAttribution", config.tilesAttribution());
    }
    answer.put("updates", changes.updates().stream().map(FleetApi::content).toList());
    return Response.json(200, answer);
  }

  Response command(InputStream body) throws IOException {
    byte[] json = body.readNBytes(MAX_BODY_BYTES + 1);
    if (json.length > MAX_BODY_BYTES) {
      return Response.error(413, "a command may have " + MAX_BODY_BYTES + " bytes");
    }
    try {
      Map<String, Object> request = Json.parseObject(json);
      String topic =
          prefix
              + level(request, "gateway")
              + "/"
              + (request.containsKey("receiver") ? level(request, "receiver") + "/" : "")
              + "cmd";
      if (!client.isConnected()) {
        return Response.error(503, "the dashboard is not connected to the broker");
      }
      String id = "web-" + UUID.randomUUID();
      byte[] payload =
          Json.bytes(
              Map.of(
                  "id",
                  id,
                  "command",
                  request.getOrDefault("command", ""),
                  "args",
                  request.getOrDefault("args", Map.of())));
      return client.publish(topic, payload, false).isCompletedExceptionally()
          ? Response.error(503, "the broker does not take the command")
          : Response.json(202, Map.of("id", id));
    } catch (InvalidJsonException e) {
      return Response.error(400, e.reason());
    }
  }

  @Override
  public void close() {
    client.close();
  }

  private static String level(Map<String, Object> request, String key) throws InvalidJsonException {
    String name = request.getOrDefault(key, "").toString();
    Optional<String> objection = Names.objection(name);
    if (objection.isPresent()) {
      throw new InvalidJsonException(key + " " + objection.get());
    }
    return name;
  }

  private static Json.Content content(Fleet.Update update) {
    return json -> {
      json.writeStartObject();
      json.writeStringField("gateway", update.gateway());
      if (!update.receiver().isEmpty()) {
        json.writeStringField("receiver", update.receiver());
      }
      json.writeStringField("topic", update.topic());
      json.writeNumberField(
          "ageMillis", TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - update.nanos()));
      json.writeBooleanField("retained", update.retained());
      json.writeFieldName("value");
      json.writeRawValue(update.json());
      json.writeEndObject();
    };
  }
}
