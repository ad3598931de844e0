package navgate.gpsd.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.util.Optional;

/** Finds where requests end: at a semicolon, at a line's end, or with their object. */
final class RequestSplitter {
  static final int MAX_BYTES = 1024;

  private final ByteArrayOutputStream text = new ByteArrayOutputStream();

  /** Counts blank lines too, which no limit on requests would stop. */
  private int sinceLastRequest;

  private int depth;
  private boolean quoted;
  private boolean escaped;

  /** The request that this byte completes, without its terminator. */
  Optional<String> add(byte next) throws BadRequestException {
    if (++sinceLastRequest > MAX_BYTES) {
      throw new BadRequestException("request too long: the limit is " + MAX_BYTES + " bytes");
    }
    if (next == '\n' || (next == ';' && !quoted)) {
      return finish();
    }
    text.write(next);
    if (escaped) {
      escaped = false;
    } else if (next == '"') {
      quoted = !quoted;
    } else if (quoted) {
      escaped = next == '\\';
    } else if (next == '{') {
      depth++;
    } else if (next == '}' && --depth == 0) {
      return finish();
    }
    return Optional.empty();
  }

  private Optional<String> finish() {
    // Unlike strip(), trim() also drops the NUL that a C client may send.
    String request = text.toString(UTF_8).trim();
    text.reset();
    depth = 0;
    quoted = false;
    escaped = false;
    if (request.isEmpty()) {
      return Optional.empty();
    }
    sinceLastRequest = 0;
    return Optional.of(request);
  }
}
