package navgate.protocol.sirf.internal.commands;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import navgate.api.command.Arguments;
import navgate.api.command.Command;
import navgate.api.command.CommandException;
import navgate.api.command.CommandSpec;
import navgate.api.command.Conversation;
import navgate.api.command.Portable;
import navgate.api.command.Reply;
import navgate.api.message.FieldInfo;

/** Reads the TIM logger's settings, changes those that are given, and reads them back. */
final class ConfigureLog {
  private static final String ENABLED = "enabled";
  private static final String FLAGS = "flags";
  private static final int ATTEMPTS = 2;

  private static final List<String> SWITCHES =
      List.of("fourSatellitesOnly", "groundSpeed", "fullRecordsOnly");
  private static final List<FieldInfo> LIMITS =
      List.of(
          limit("minInterval", "s"),
          limit("maxInterval", "s"),
          limit("minDistance", "m"),
          limit("maxDistance", "m"),
          limit("minSpeed", "m/s"),
          limit("maxSpeed", "m/s"));

  static final Command COMMAND =
      new Command(
          new CommandSpec(
              "configureLog",
              CommandSpec.Effect.SETTING,
              "Log a fix that passes every minimum or any maximum; 0 is no limit, and what is left out stays",
              Stream.concat(
                      Stream.concat(Stream.of(ENABLED), SWITCHES.stream())
                          .map(name -> Portable.bool(name).optional()),
                      LIMITS.stream())
                  .toList()),
          ConfigureLog::run);

  /** Settings that one message sets and another reports in the same layout. */
  private record Section(String poll, String report, String setter) {
    Map<String, Object> read(Conversation receiver) throws CommandException {
      return Request.of(receiver, poll).ask(Request.named(report)).fields();
    }

    /** Writes nothing if the settings are already as wanted. */
    Map<String, Object> change(
        Conversation receiver, Map<String, Object> flags, Map<String, Object> limits)
        throws CommandException {
      Map<String, Object> current = read(receiver);
      Map<String, Object> wantedFlags = new LinkedHashMap<>(Plain.group(current, FLAGS));
      wantedFlags.putAll(flags);
      Map<String, Object> wanted = new LinkedHashMap<>(current);
      wanted.putAll(limits);
      wanted.put(FLAGS, wantedFlags);
      for (int attempt = 0; !current.equals(wanted); attempt++) {
        if (attempt == ATTEMPTS) {
          throw CommandException.rejected("the receiver did not apply " + setter);
        }
        Request.of(receiver, setter, wanted).tell();
        current = read(receiver);
      }
      return current;
    }
  }

  private static final Section FIXES =
      new Section("pollLogFixConfig", "logFixConfig", "setLogFixConfig");
  private static final Section LOGGER = new Section("pollLogConfig", "logConfig", "setLogConfig");

  private ConfigureLog() {}

  private static FieldInfo limit(String name, String unit) {
    return Portable.integer(name, 0, 65_535, unit).optional();
  }

  private static Reply run(Arguments arguments, Conversation receiver) throws CommandException {
    Map<String, Object> fixFlags = new LinkedHashMap<>();
    SWITCHES.stream()
        .filter(arguments::has)
        .forEach(name -> fixFlags.put(name, arguments.isTrue(name)));
    // Fixes are logged only if both their own switch and the logger's are on.
    if (arguments.isTrue(ENABLED)) {
      fixFlags.put(ENABLED, true);
    }
    Map<String, Object> limits = new LinkedHashMap<>();
    LIMITS.stream()
        .map(FieldInfo::name)
        .filter(arguments::has)
        .forEach(name -> limits.put(name, (long) arguments.integer(name)));
    Map<String, Object> fixes = FIXES.change(receiver, fixFlags, limits);
    Map<String, Object> logger =
        LOGGER.change(
            receiver,
            arguments.has(ENABLED) ? Map.of(ENABLED, arguments.isTrue(ENABLED)) : Map.of(),
            Map.of());

    Map<String, Object> flags = Plain.group(fixes, FLAGS);
    Map<String, Object> result = new LinkedHashMap<>();
    result.put(
        ENABLED, Plain.isSet(Plain.group(logger, FLAGS), ENABLED) && Plain.isSet(flags, ENABLED));
    SWITCHES.forEach(name -> result.put(name, Plain.isSet(flags, name)));
    LIMITS.forEach(limit -> result.put(limit.name(), Plain.integer(fixes, limit.name())));
    return Reply.confirmed(result);
  }
}
