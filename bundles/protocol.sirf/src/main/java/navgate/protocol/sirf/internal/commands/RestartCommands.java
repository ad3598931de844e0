package navgate.protocol.sirf.internal.commands;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import navgate.api.command.Arguments;
import navgate.api.command.Command;
import navgate.api.command.CommandException;
import navgate.api.command.Conversation;
import navgate.api.command.Portable;
import navgate.api.command.Reply;
import navgate.api.message.Message;
import navgate.geodesy.Ecef;
import navgate.geodesy.Ellipsoid;
import navgate.geodesy.Geodetic;
import navgate.geodesy.GpsTime;
import navgate.protocol.sirf.internal.Dialects;

/** The commands that restart the receiver. None is repeated: a lost ACK is no failed restart. */
final class RestartCommands {
  private RestartCommands() {}

  static List<Command> of(Firmware firmware) {
    List<Command> commands = new ArrayList<>();
    commands.add(new Command(Portable.RESTART, RestartCommands::restart));
    commands.add(new Command(Portable.INITIALIZE, RestartCommands::initialize));
    if (firmware.isAfterSirfStar1()) {
      commands.add(
          new Command(Portable.FACTORY_RESET, (arguments, receiver) -> factoryReset(receiver)));
    }
    return commands;
  }

  private static Reply restart(Arguments arguments, Conversation receiver) throws CommandException {
    Map<String, Object> reset =
        switch (arguments.text("mode", "hot")) {
          case "warm" -> Map.of("clearEphemeris", true);
          case "cold" -> Map.of("clearMemory", true);
          default -> Map.of();
        };
    return reset(receiver, Map.of("reset", reset));
  }

  private static Reply initialize(Arguments arguments, Conversation receiver)
      throws CommandException {
    Instant time = Portable.time(arguments, receiver);
    if (time.isBefore(Instant.parse("1980-01-06T00:00:00Z"))
        || time.isAfter(Instant.parse("3000-01-01T00:00:00Z"))) {
      throw CommandException.invalid("time must be from 1980-01-06 to the year 3000, not " + time);
    }
    long millis = GpsTime.fromUtc(time);
    long centiseconds = millis % GpsTime.MILLIS_PER_WEEK / 10;
    Ecef place =
        Ellipsoid.WGS84.toEcef(
            new Geodetic(
                arguments.number("lat"), arguments.number("lon"), arguments.number("altHAE", 0)));
    return reset(
        receiver,
        Map.of(
            "x", Math.round(place.x()),
            "y", Math.round(place.y()),
            "z", Math.round(place.z()),
            "timeOfWeek", centiseconds / 100.0,
            "week", millis / GpsTime.MILLIS_PER_WEEK,
            "reset", Map.of("useData", true, "clearEphemeris", true)));
  }

  private static Reply factoryReset(Conversation receiver) throws CommandException {
    try {
      reset(receiver, Map.of("reset", Map.of("factoryReset", true)));
    } catch (CommandException e) {
      if (e.reply().status() != Reply.Status.TIMEOUT) {
        throw e;
      }
      // Silence is what a reset into another protocol or baud rate sounds like.
      receiver.assumeDatum("wgs84");
      throw CommandException.timeout(
          e.getMessage() + ": the receiver may have reset to another protocol or baud rate");
    }
    receiver.assumeDatum("wgs84");
    return Reply.confirmed();
  }

  private static Reply reset(Conversation receiver, Map<String, Object> fields)
      throws CommandException {
    Request request = Request.of(receiver, "initialize", fields);
    request.askOnce(
        answer -> request.isAck(answer) || isStartUpText(answer),
        request.patience().multipliedBy(2));
    return Reply.confirmed();
  }

  private static boolean isStartUpText(Message message) {
    return message.name().equals("developmentData")
        && Dialects.versionIn(Plain.text(message.fields(), "text")).isPresent();
  }
}
