package navgate.commands.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import navgate.api.command.Arguments;
import navgate.api.command.CommandException;
import navgate.commands.Requests;
import navgate.json.InvalidJsonException;
import navgate.json.Json;

/** A well-formed request. {@code id} is text or a whole number, and is echoed as it came. */
record Request(
    Object id, String command, Map<String, Object> arguments, Optional<Instant> expires) {
  private static final int MAX_NAME = 128;
  private static final Set<String> KEYS = Set.of("id", "command", "args", "expires");
  private static final Pattern ID =
      Pattern.compile("\"id\"\\s*:\\s*\"([^\"\\\\\\p{Cntrl}]{1," + MAX_NAME + "})\"");

  /** Unix times past this, in the year 5138, are in milliseconds. */
  private static final double LAST_SECOND = 1e11;

  static Request parse(byte[] json) throws CommandException {
    if (json.length > Requests.MAX_BYTES) {
      throw CommandException.invalid("the request is larger than " + Requests.MAX_BYTES + " bytes");
    }
    Map<String, Object> request;
    try {
      request = Json.parseObject(json);
    } catch (InvalidJsonException e) {
      // The parser quotes what it stumbled on, which may be a password.
      throw CommandException.invalid(e.reason().replaceAll("token '.*?'", "token"));
    }
    for (String key : request.keySet()) {
      if (!KEYS.contains(key)) {
        throw CommandException.invalid(
            "a request has id, command, args and expires, but no " + Arguments.quote(key));
      }
    }
    Object id = request.get("id");
    if (id == null || !isId(id)) {
      throw CommandException.invalid("id must be text of 1 to " + MAX_NAME + " characters");
    }
    if (!(request.get("command") instanceof String command)
        || !command.matches("\\w{1," + MAX_NAME + "}")) {
      throw CommandException.invalid("command must be a command's name; try listCommands");
    }
    Map<String, Object> arguments =
        Json.object(request.getOrDefault("args", Map.of()))
            .orElseThrow(() -> CommandException.invalid("args must be an object"));
    Object expires = request.get("expires");
    return new Request(
        id, command, arguments, expires == null ? Optional.empty() : Optional.of(instant(expires)));
  }

  /** The ID of a request that could not be read, so that its sender can still match the refusal. */
  static Optional<Object> idIn(byte[] json) {
    try {
      return Optional.ofNullable(
              Json.parseObject(Arrays.copyOf(json, Math.min(json.length, Requests.MAX_BYTES)))
                  .get("id"))
          .filter(Request::isId);
    } catch (InvalidJsonException e) {
      Matcher id =
          ID.matcher(new String(json, 0, Math.min(json.length, 2 * Requests.MAX_BYTES), UTF_8));
      return id.find() ? Optional.of(id.group(1)) : Optional.empty();
    }
  }

  private static boolean isId(Object id) {
    return id instanceof Long
        || (id instanceof String text && !text.isEmpty() && text.length() <= MAX_NAME);
  }

  private static Instant instant(Object expires) throws CommandException {
    try {
      if (expires instanceof Number unix) {
        double time = unix.doubleValue();
        return Instant.ofEpochMilli((long) (time > LAST_SECOND ? time : 1000 * time));
      }
      return Instant.parse(expires.toString());
    } catch (DateTimeException e) {
      throw CommandException.invalid(
          "expires must be a time such as 2026-01-02T03:04:05Z, or Unix seconds");
    }
  }
}
