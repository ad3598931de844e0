package navgate.protocol.zodiac.internal.commands;

import java.time.Duration;
import navgate.api.command.CommandException;
import navgate.api.command.Conversation;

/** How often the manual lets each input be sent. */
final class RateLimits {
  static final String SELF_TEST = "1300";
  static final String RESTART = "1303";

  private RateLimits() {}

  static void await(Conversation receiver, String id) throws CommandException {
    long millis =
        switch (id) {
          case "query", "connect", "disconnect", "log" -> 0;
          case "1351" -> 100;
          case RESTART -> 5000;
          case SELF_TEST -> 10_000;
          default -> 1000;
        };
    if (millis > 0) {
      receiver.pace("zodiac " + id, Duration.ofMillis(millis));
    }
  }
}
