package navgate.protocol.sirf.internal.commands;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import navgate.api.command.Command;
import navgate.api.command.CommandException;
import navgate.api.command.CommandSpec;
import navgate.api.command.Conversation;
import navgate.api.command.Reply;
import navgate.api.message.Message;
import navgate.geodesy.GpsTime;

/**
 * Saves and restores orbits, for a faster start. The almanac and the ephemerides are kept apart, so
 * that a receiver which has lost one does not cost us the saved copy.
 */
record OrbitCommands(String dialect) {
  private static final CommandSpec SAVE =
      CommandSpec.of(
          "saveOrbits",
          CommandSpec.Effect.ACTION,
          "Store the receiver's almanac and ephemerides on the gateway");
  private static final CommandSpec RESTORE =
      CommandSpec.of(
          "restoreOrbits",
          CommandSpec.Effect.ACTION,
          "Give the receiver the stored almanac and those ephemerides that are still valid");

  private static final String ALMANAC = "sirfAlmanac";
  private static final String EPHEMERIDES = "sirfEphemerides";
  private static final int FORMAT = 1;
  private static final int SATELLITES = 32;
  private static final int ALMANAC_POLLS = 2;
  private static final Duration ALMANAC_LIFE = Duration.ofDays(180);

  /** Half of the four hours that an ephemeris is fitted to, around its reference time. */
  private static final Duration EPHEMERIS_REACH = Duration.ofHours(2);

  /** The almanac's packing depends on the dialect. */
  static List<Command> of(Firmware firmware) {
    return firmware
        .dialect()
        .map(OrbitCommands::new)
        .map(
            orbits ->
                List.of(
                    new Command(SAVE, (arguments, receiver) -> orbits.save(receiver)),
                    new Command(RESTORE, (arguments, receiver) -> orbits.restore(receiver))))
        .orElse(List.of());
  }

  /** Saves one kind of orbit, and says for how many satellites. */
  private interface Part {
    int save(Conversation receiver) throws CommandException;
  }

  private Reply save(Conversation receiver) throws CommandException {
    Map<String, Object> result = new LinkedHashMap<>();
    List<CommandException> failures = new ArrayList<>();
    int saved = 0;
    // Some releases lack one of the two polls.
    for (Map.Entry<String, Part> part :
        List.of(
            Map.<String, Part>entry("almanacs", this::saveAlmanac),
            Map.<String, Part>entry("ephemerides", this::saveEphemerides))) {
      try {
        int satellites = part.getValue().save(receiver);
        result.put(part.getKey(), satellites);
        saved += satellites;
      } catch (CommandException e) {
        result.put(part.getKey(), 0);
        result.put(part.getKey() + "Error", String.valueOf(e.getMessage()));
        failures.add(e);
      }
    }
    if (saved == 0 && !failures.isEmpty()) {
      throw failures.get(0);
    }
    return Reply.confirmed(result);
  }

  /** It is uploaded whole, so one with gaps would wipe the satellites that it lacks. */
  private int saveAlmanac(Conversation receiver) throws CommandException {
    SortedMap<Long, Map<String, Object>> entries = new TreeMap<>();
    Set<Long> withOrbit = new HashSet<>();
    for (int poll = 0; poll < ALMANAC_POLLS && entries.size() < SATELLITES; poll++) {
      for (Message answer :
          Request.of(receiver, "pollAlmanac")
              .collect(Request.named("almanac", "almanacs"), SATELLITES)) {
        for (Map<String, Object> fields : bySatellite(answer.fields())) {
          Map<String, Object> entry = new LinkedHashMap<>(fields);
          entry.remove("prn");
          entries.put(Plain.integer(fields, "prn"), entry);
        }
        bySatellite(answer.derived()).forEach(orbit -> withOrbit.add(Plain.integer(orbit, "prn")));
      }
      entries.keySet().removeIf(prn -> prn < 1 || prn > SATELLITES);
    }
    if (entries.size() < SATELLITES) {
      throw CommandException.timeout("only " + entries.size() + " of 32 almanac entries arrived");
    }
    if (!withOrbit.isEmpty()) {
      keep(receiver, ALMANAC, List.copyOf(entries.values()));
    }
    return withOrbit.size();
  }

  /** The GPS-MS1 may send all satellites in one message. */
  private static List<Map<String, Object>> bySatellite(Map<String, Object> values) {
    return values.containsKey("prn") ? List.of(values) : Plain.groups(values, "satellites");
  }

  private int saveEphemerides(Conversation receiver) throws CommandException {
    List<Map<String, Object>> valid =
        Request.of(receiver, "pollEphemeris")
            .collect(Request.named("ephemeris"), SATELLITES)
            .stream()
            .filter(answer -> !answer.derived().isEmpty())
            .map(
                answer ->
                    Map.<String, Object>of(
                        "week", Plain.integer(answer.derived(), "week"),
                        "toe", Plain.integer(answer.derived(), "toe"),
                        "subframes", Plain.groups(answer.fields(), "subframes")))
            .toList();
    if (!valid.isEmpty()) {
      keep(receiver, EPHEMERIDES, valid);
    }
    return valid.size();
  }

  private void keep(Conversation receiver, String name, List<Map<String, Object>> satellites)
      throws CommandException {
    receiver.keep(
        name,
        Map.of(
            "version", FORMAT,
            "dialect", dialect,
            "savedAt", receiver.now().getEpochSecond(),
            "satellites", satellites));
  }

  private Optional<Map<String, Object>> kept(Conversation receiver, String name) {
    return receiver
        .kept(name)
        .filter(stored -> Plain.text(stored, "version").equals(Integer.toString(FORMAT)))
        .filter(stored -> Plain.text(stored, "dialect").equals(dialect));
  }

  private Reply restore(Conversation receiver) throws CommandException {
    Instant now = receiver.now();
    Optional<Map<String, Object>> almanac = kept(receiver, ALMANAC);
    List<Map<String, Object>> ephemerides =
        Plain.groups(kept(receiver, EPHEMERIDES).orElse(Map.of()), "satellites");
    if (almanac.isEmpty() && ephemerides.isEmpty()) {
      throw CommandException.invalid("no orbits are saved for this receiver: run saveOrbits first");
    }
    long oldest = now.minus(ALMANAC_LIFE).getEpochSecond();
    boolean almanacValid = almanac.filter(a -> Plain.integer(a, "savedAt") >= oldest).isPresent();
    List<Map<String, Object>> valid = ephemerides.stream().filter(e -> isValid(e, now)).toList();
    if (!almanacValid && valid.isEmpty()) {
      throw CommandException.invalid("the saved orbits are out of date at " + now);
    }
    if (almanacValid) {
      upload(receiver, "setAlmanac", almanac.orElseThrow(), "satellites");
    }
    for (Map<String, Object> ephemeris : valid) {
      upload(receiver, "setEphemeris", ephemeris, "subframes");
    }
    Map<String, Object> result = new LinkedHashMap<>();
    result.put("almanac", almanacValid ? "restored" : almanac.isPresent() ? "stale" : "none");
    result.put("ephemerides", valid.size());
    result.put("staleEphemerides", ephemerides.size() - valid.size());
    return Reply.confirmed(result);
  }

  private static void upload(
      Conversation receiver, String message, Map<String, Object> stored, String field)
      throws CommandException {
    Request.of(receiver, message, Map.of(field, Plain.groups(stored, field))).set();
  }

  private static boolean isValid(Map<String, Object> ephemeris, Instant time) {
    long now = GpsTime.fromUtc(time);
    long reach = EPHEMERIS_REACH.toMillis();
    long reference =
        GpsTime.latestUpTo(
            (int) Plain.integer(ephemeris, "week"),
            1000 * Plain.integer(ephemeris, "toe"),
            now + reach);
    return Math.abs(now - reference) <= reach;
  }
}
