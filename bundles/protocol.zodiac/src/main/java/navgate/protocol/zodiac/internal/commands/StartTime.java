package navgate.protocol.zodiac.internal.commands;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import navgate.api.command.Arguments;
import navgate.api.command.CommandException;
import navgate.api.command.Conversation;
import navgate.api.command.Portable;

/** The time given to {@code initialize}, within the years that the receiver counts. */
final class StartTime {
  private static final Instant FIRST = Instant.parse("1980-01-01T00:00:00Z");
  private static final Instant END = Instant.parse("2080-01-01T00:00:00Z");

  private StartTime() {}

  static LocalDateTime utc(Arguments arguments, Conversation receiver) throws CommandException {
    Instant time = Portable.time(arguments, receiver);
    if (time.isBefore(FIRST) || !time.isBefore(END)) {
      throw CommandException.invalid("time must be in the years 1980 to 2079, not " + time);
    }
    return LocalDateTime.ofInstant(time, ZoneOffset.UTC);
  }
}
