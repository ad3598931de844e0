package navgate.commands;

import java.util.List;
import java.util.Map;
import navgate.api.command.CommandException;
import navgate.api.report.ReportConsumer;
import navgate.api.settings.Names;
import navgate.json.InvalidJsonException;
import navgate.json.Json;

/**
 * A request in Kura's form, {@code EXEC/<receiver>/<command>} with JSON arguments as its body, for
 * Kura's request handler and for Kapua. The receiver {@code -} is the gateway.
 */
public final class ResourceRequest {
  public static final String APP_ID = "NAVGATE-V1";

  private ResourceRequest() {}

  public static String receiver(List<String> resources) throws CommandException {
    if (resources.size() == 2 && resources.get(0).equals("-")) {
      return ReportConsumer.GATEWAY;
    }
    if (resources.size() != 2 || Names.objection(resources.get(0)).isPresent()) {
      throw CommandException.invalid("the resource must be RECEIVER/COMMAND");
    }
    return resources.get(0);
  }

  /** The same request as {@link Requests} takes it. */
  public static byte[] json(String id, List<String> resources, byte[] body)
      throws CommandException {
    receiver(resources);
    if (body.length > Requests.MAX_BYTES) {
      throw CommandException.invalid("the request is larger than " + Requests.MAX_BYTES + " bytes");
    }
    try {
      Map<String, Object> arguments = body.length == 0 ? Map.of() : Json.parseObject(body);
      return Json.bytes(Map.of("id", id, "command", resources.get(1), "args", arguments));
    } catch (InvalidJsonException e) {
      throw CommandException.invalid("the body must be a JSON object of arguments");
    }
  }

  /** Kura has only four codes. */
  public static int responseCode(Map<String, Object> reply) {
    return switch (String.valueOf(reply.get("status"))) {
      case "confirmed", "sent" -> 200;
      case "invalid", "denied" -> 400;
      case "unsupported" -> 404;
      default -> 500;
    };
  }
}
