package navgate.dashboard.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import java.security.MessageDigest;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Who may ask. With a token, whoever has it; no cookie holds it, so no other site can use it.
 * Without one, pages of this machine only: a name that was rebound to it shows in the Host header.
 */
record Guard(String token) {
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)(localhost|127(\\.\\d{1,3}){3}|\\[::1])(:\\d+)?");

  Optional<Response> refusal(String method, Headers headers) {
    String host = header(headers, "Host");
    if (token.isEmpty() && !LOOPBACK.matcher(host).matches()) {
      return Optional.of(
          Response.error(403, "without a token, the address must be localhost or a loopback one"));
    }
    if (!token.isEmpty()
        && !MessageDigest.isEqual(
            header(headers, "Authorization").getBytes(UTF_8),
            ("Bearer " + token).getBytes(UTF_8))) {
      return Optional.of(Response.error(401, "send the token as Authorization: Bearer"));
    }
    String origin = header(headers, "Origin");
    if (token.isEmpty() && !origin.isEmpty() && !origin.equalsIgnoreCase("http://" + host)) {
      return Optional.of(Response.error(403, "requests from other sites are refused"));
    }
    // A form on another site cannot send this type.
    if (method.equals("POST") && !header(headers, "Content-Type").startsWith("application/json")) {
      return Optional.of(Response.error(415, "the body must be application/json"));
    }
    return Optional.empty();
  }

  private static String header(Headers headers, String name) {
    return Objects.requireNonNullElse(headers.getFirst(name), "");
  }
}
