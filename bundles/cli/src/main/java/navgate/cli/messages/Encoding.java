package navgate.cli.messages;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import navgate.api.message.InvalidMessageException;
import navgate.cli.Failure;
import navgate.json.InvalidJsonException;
import navgate.json.Json;
import navgate.json.MessageJson;
import navgate.stream.Catalogs;

/** Streams lines of JSON into frames. */
record Encoding(Catalogs catalogs, Optional<String> dialect) {
  static final int MAX_LINE = 1 << 20;

  void run(InputStream input, OutputStream out) throws IOException, Failure {
    BufferedReader in = reader(input);
    StringBuilder line = new StringBuilder();
    for (long number = 1; readLine(in, line); number++) {
      try {
        if (line.length() > MAX_LINE) {
          throw new InvalidJsonException("longer than " + MAX_LINE + " characters");
        }
        out.write(encode(line.toString()));
      } catch (InvalidJsonException | InvalidMessageException e) {
        throw new Failure("line " + number + ": " + e.getMessage());
      }
      if (!in.ready()) {
        out.flush();
      }
    }
  }

  private byte[] encode(String line) throws InvalidJsonException, InvalidMessageException {
    if (line.isBlank()) {
      return new byte[0];
    }
    Map<String, Object> record = Json.parseObject(line.getBytes(UTF_8));
    return record.getOrDefault("type", "message").equals("message")
        ? catalogs.encode(MessageJson.read(record), dialect)
        : new byte[0];
  }

  /** PowerShell's redirection saves text as UTF-16. */
  private static BufferedReader reader(InputStream input) throws IOException {
    PushbackInputStream in = new PushbackInputStream(input);
    int first = in.read();
    if (first >= 0) {
      in.unread(first);
    }
    return new BufferedReader(
        new InputStreamReader(in, first >= 0xFE ? StandardCharsets.UTF_16 : UTF_8));
  }

  /** Stops just past the limit, which {@link BufferedReader#readLine} would not. */
  private static boolean readLine(BufferedReader in, StringBuilder line) throws IOException {
    line.setLength(0);
    int c = in.read();
    for (; c >= 0 && c != '\n' && line.length() <= MAX_LINE; c = in.read()) {
      line.append((char) c);
    }
    return c >= 0 || !line.isEmpty();
  }
}
