package navgate.autodetect;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Optional;
import navgate.api.protocol.Greeting;

/** Answers receivers that give no position until their greeting is returned. */
final class Greeter {
  private static final long MIN_INTERVAL_MILLIS = 1000;
  private static final int LONGEST_GREETING = 64;

  private final List<Greeting> greetings;
  private String tail = "";
  private long nextAnswerAt = Long.MIN_VALUE;

  Greeter(List<Greeting> greetings) {
    this.greetings = greetings;
  }

  /** The answer that these bytes call for, if any. */
  Optional<byte[]> answer(byte[] heard, int count, long now) {
    String text = tail + new String(heard, 0, count, ISO_8859_1);
    Optional<Greeting> greeting =
        greetings.stream().filter(g -> text.contains(g.heard())).findFirst();
    tail =
        greeting.isPresent() ? "" : text.substring(Math.max(0, text.length() - LONGEST_GREETING));
    if (greeting.isEmpty() || now < nextAnswerAt) {
      return Optional.empty();
    }
    nextAnswerAt = now + MIN_INTERVAL_MILLIS;
    return Optional.of(greeting.get().answer().getBytes(ISO_8859_1));
  }
}
