package navgate.cli.operator;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import navgate.cli.Failure;
import navgate.cli.WrongUsage;
import navgate.json.Json;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code navgate send}. */
@Command(
    name = "send",
    header = "Send a command to a receiver or a gateway, and print the reply.",
    description = "The exit status is 0 if the reply is confirmed or sent, and otherwise 1.",
    footer = {
      "%nExamples:",
      "  navgate send gps listCommands --gateway truck7",
      "  navgate send gps setElevationMask degrees=15.5 --gateway truck7",
      "  navgate send - setConfig target=navgate.publish settings.statusInterval=30 \\",
      "      --gateway truck7"
    })
public final class SendCommand implements Callable<Integer> {
  private static final String GATEWAY_ITSELF = "-";
  private static final Set<String> SUCCESSES = Set.of("confirmed", "sent");

  @Parameters(
      index = "0",
      paramLabel = "RECEIVER",
      description = "The receiver's name, or - for the gateway itself.")
  private String receiver = "";

  @Parameters(index = "1", paramLabel = "COMMAND", description = "listCommands names them.")
  private String command = "";

  @Parameters(
      index = "2..*",
      paramLabel = "KEY=VALUE",
      description = "An argument. A value is JSON if it can be, or else text; a.b=1 nests.")
  private List<String> assignments = new ArrayList<>();

  @Option(names = "--gateway", paramLabel = "ID", required = true, description = "The gateway.")
  private String gatewayId = "";

  @Mixin private BrokerOptions options = new BrokerOptions();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "How long to wait for the reply. Default: ${DEFAULT-VALUE}.")
  private int timeout = 60;

  @Option(
      names = "--id",
      paramLabel = "ID",
      description = "The request's ID. A repeated one gets the first reply. Default: a new one.")
  private String id = "";

  @Option(
      names = "--expires",
      paramLabel = "SECONDS",
      description = "The command is not to start later than this from now.")
  private @Nullable Integer expires;

  @Override
  public Integer call() throws Failure, IOException, InterruptedException {
    if (timeout < 1 || (expires != null && expires < 1)) {
      throw new WrongUsage("--timeout and --expires must be at least 1");
    }
    Optional<String> name = Optional.of(receiver).filter(given -> !given.equals(GATEWAY_ITSELF));
    name.ifPresent(given -> BrokerOptions.requireName("RECEIVER", given));
    Map<String, Object> request = request();
    try (GatewayClient gateway = GatewayClient.connect(options, gatewayId)) {
      Map<String, Object> reply = gateway.request(name, request, Duration.ofSeconds(timeout));
      System.out.write(Json.bytes(reply));
      System.out.println();
      return SUCCESSES.contains(String.valueOf(reply.get("status"))) ? 0 : 1;
    }
  }

  private Map<String, Object> request() {
    Map<String, Object> request = new LinkedHashMap<>();
    request.put("id", id.isEmpty() ? UUID.randomUUID().toString() : id);
    request.put("command", command);
    request.put("args", Assignments.parse(assignments));
    if (expires != null) {
      request.put(
          "expires", Instant.now().plusSeconds(expires).truncatedTo(ChronoUnit.MILLIS).toString());
    }
    return request;
  }
}
