package navgate.protocol.zodiac.internal.commands;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import navgate.api.command.Arguments;
import navgate.api.command.Command;
import navgate.api.command.CommandException;
import navgate.api.command.Conversation;
import navgate.api.command.Portable;
import navgate.api.command.Reply;
import navgate.geodesy.Datums;

/** The commands that set and read how the receiver navigates. */
final class SettingCommands {
  private static final int USER_SETTINGS = 1012;

  /** The portable names that the catalogue spells otherwise. */
  private static final Map<String, String> PLATFORMS =
      Map.of("lake", "marineLakes", "sea", "marineSeaLevel");

  private final Requests requests;

  SettingCommands(Requests requests) {
    this.requests = requests;
  }

  List<Command> commands() {
    return List.of(
        new Command(Portable.SET_ELEVATION_MASK, this::setElevationMask),
        new Command(Portable.SET_DGPS, this::setDgps),
        new Command(Portable.SET_STATIC_NAVIGATION, this::setStaticNavigation),
        new Command(Portable.SET_PLATFORM, this::setPlatform),
        new Command(Portable.SET_ANTENNA_TYPE, this::setAntennaType),
        new Command(Portable.SET_DATUM, this::setDatum),
        new Command(Portable.GET_SETTINGS, (arguments, receiver) -> getSettings(receiver)));
  }

  private Reply setElevationMask(Arguments arguments, Conversation receiver)
      throws CommandException {
    double radians = Math.toRadians(arguments.number("degrees"));
    return requests.set(receiver, "setElevationMask", Map.of("elevationMask", radians));
  }

  /** Whether corrections are required is one of the validity criteria, a message of its own. */
  private Reply setDgps(Arguments arguments, Conversation receiver) throws CommandException {
    String mode = arguments.text("mode");
    FieldValues settings = requests.ask(receiver, USER_SETTINGS);
    int timeout = arguments.integer("timeout", settings.integer("dgpsTimeout"));
    List<Request> steps = new ArrayList<>();
    steps.add(
        requests.of(
            receiver,
            "setDgps",
            Map.of("control", Map.of("disabled", mode.equals("off")), "timeout", timeout)));
    boolean required = mode.equals("exclusive");
    if (required != settings.isSet("require.dgps")) {
      // In this order, a failure halfway never leaves corrections both required and disabled.
      steps.add(
          required ? 1 : 0,
          requests.of(receiver, "setValidityCriteria", criteria(settings, required)));
    }
    for (Request step : steps) {
      step.confirm();
    }
    return Reply.confirmed();
  }

  private static Map<String, Object> criteria(FieldValues settings, boolean dgps) {
    return Map.of(
        "require", Map.of("altitudeNotUsed", settings.get("require.altitudeNotUsed"), "dgps", dgps),
        "minSatellites", settings.get("minSatellites"),
        "maxHorizontalError", settings.get("maxHorizontalError"),
        "maxVerticalError", settings.get("maxVerticalError"));
  }

  /** 1221 also sets measurement filtering, which no message reports: it is sent only if need be. */
  private Reply setStaticNavigation(Arguments arguments, Conversation receiver)
      throws CommandException {
    FieldValues settings = requests.ask(receiver, USER_SETTINGS);
    boolean disable = !arguments.isTrue("enabled");
    if (settings.is("status.positionPinningDisabled", disable)) {
      return Reply.confirmed();
    }
    Map<String, Object> features =
        Map.of(
            "heldAltitude", settings.get("status.heldAltitudeDisabled"),
            "trackSmoothing", settings.get("status.trackSmoothingDisabled"),
            "positionPinning", disable);
    return requests.set(receiver, "setNavigation", Map.of("disable", features));
  }

  private Reply setPlatform(Arguments arguments, Conversation receiver) throws CommandException {
    String platform = arguments.text("platform");
    return requests.set(
        receiver, "setPlatform", Map.of("platform", PLATFORMS.getOrDefault(platform, platform)));
  }

  private Reply setAntennaType(Arguments arguments, Conversation receiver) throws CommandException {
    return requests.set(receiver, "setAntennaType", Map.of("antennaType", arguments.text("type")));
  }

  private Reply setDatum(Arguments arguments, Conversation receiver) throws CommandException {
    String name = arguments.text("name");
    Optional<String> objection = Datums.objection(name);
    if (objection.isPresent()) {
      throw CommandException.invalid("name " + objection.get() + ", not " + Arguments.quote(name));
    }
    int code =
        Datums.codeOf(Datums.Numbering.ZODIAC, name)
            .orElseThrow(() -> CommandException.unsupported("a Zodiac has no datum " + name));
    requests.of(receiver, "setDatum", Map.of("datum", code)).confirm();
    receiver.assumeDatum(name);
    return Reply.confirmed();
  }

  /** In the words and units of the commands that set them. */
  private Reply getSettings(Conversation receiver) throws CommandException {
    FieldValues settings = requests.ask(receiver, USER_SETTINGS);
    double mask = Math.toDegrees(((Number) settings.get("elevationMask")).doubleValue());
    String dgps = settings.isSet("require.dgps") ? "exclusive" : "auto";
    Map<String, Object> result = new LinkedHashMap<>();
    result.put("elevationMask", Math.round(mask * 10) / 10.0);
    result.put("dgps", settings.isSet("status.dgpsDisabled") ? "off" : dgps);
    result.put("dgpsTimeout", settings.get("dgpsTimeout"));
    result.put("staticNavigation", !settings.isSet("status.positionPinningDisabled"));
    result.put("platform", portablePlatform(settings.text("platform")));
    result.put("antennaType", settings.isSet("status.activeAntenna") ? "active" : "passive");
    result.put("fields", settings.fields());
    return Reply.confirmed(result);
  }

  private static String portablePlatform(String name) {
    return PLATFORMS.entrySet().stream()
        .filter(entry -> entry.getValue().equals(name))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(name);
  }
}
