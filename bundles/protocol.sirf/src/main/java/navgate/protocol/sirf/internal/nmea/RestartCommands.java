package navgate.protocol.sirf.internal.nmea;

import static navgate.protocol.sirf.internal.Dialects.AXIOM;
import static navgate.protocol.sirf.internal.Dialects.UBLOX_MS1;
import static navgate.protocol.sirf.internal.nmea.SentenceCommands.send;
import static navgate.protocol.sirf.internal.nmea.SentenceCommands.sentence;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import navgate.api.command.Arguments;
import navgate.api.command.Command;
import navgate.api.command.CommandException;
import navgate.api.command.Conversation;
import navgate.api.command.Portable;
import navgate.api.command.Reply;
import navgate.geodesy.GpsTime;

/** The commands of {@code $PSRF101} and {@code $PSRF104}. */
final class RestartCommands {
  private static final Instant EARLIEST = Instant.parse("1980-01-06T00:00:00Z");
  private static final Instant LATEST = Instant.parse("2200-01-01T00:00:00Z");

  private final boolean starOne;

  private RestartCommands(boolean starOne) {
    this.starOne = starOne;
  }

  static List<Command> of(String dialect) {
    RestartCommands family =
        new RestartCommands(dialect.equals(UBLOX_MS1) || dialect.equals(AXIOM));
    Command restart = new Command(Portable.RESTART, family::restart);
    Command initialize = new Command(Portable.INITIALIZE, family::initialize);
    Command factoryReset =
        new Command(Portable.FACTORY_RESET, (arguments, receiver) -> reset("factory", receiver));
    return family.starOne
        ? List.of(restart, initialize)
        : List.of(restart, initialize, factoryReset);
  }

  private Reply restart(Arguments arguments, Conversation receiver) throws CommandException {
    String mode = arguments.text("mode", "hot");
    // On SiRFstar I, code 1 would declare the sentence's zeros a valid position and time.
    return starOne && mode.equals("hot") ? reset(0, receiver) : reset(mode, receiver);
  }

  private static Reply reset(Object code, Conversation receiver) throws CommandException {
    return send(sentence("initialize", Map.of("reset", code)), receiver);
  }

  private Reply initialize(Arguments arguments, Conversation receiver) throws CommandException {
    Instant time = Portable.time(arguments, receiver);
    if (time.isBefore(EARLIEST) || !time.isBefore(LATEST)) {
      throw CommandException.invalid(
          "time must be from 1980-01-06 to the end of 2199, not " + time);
    }
    long gpsMillis = GpsTime.fromUtc(time);
    long week = gpsMillis / GpsTime.MILLIS_PER_WEEK;
    Map<String, Object> fields =
        Map.of(
            "latitude",
            arguments.number("lat"),
            "longitude",
            arguments.number("lon"),
            "altitude",
            Math.round(arguments.number("altHAE", 0)),
            "timeOfWeek",
            gpsMillis % GpsTime.MILLIS_PER_WEEK / 1000,
            // Only SiRFstar II's manual asks for the extended week.
            "week",
            starOne ? week % GpsTime.WEEKS_PER_ERA : week,
            "reset",
            "warmWithData");
    return send(sentence("initializeGeodetic", fields), receiver);
  }
}
