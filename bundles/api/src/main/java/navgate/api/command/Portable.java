package navgate.api.command;

import static navgate.api.command.CommandSpec.Effect.ACTION;
import static navgate.api.command.CommandSpec.Effect.DESTRUCTIVE;
import static navgate.api.command.CommandSpec.Effect.SETTING;

import java.time.DateTimeException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import navgate.api.message.Direction;
import navgate.api.message.FieldInfo;
import navgate.api.message.Message;
import navgate.api.message.MessageInfo;

/** The commands that mean the same on every receiver. A protocol offers those that it can do. */
public final class Portable {
  public static final CommandSpec RESTART =
      CommandSpec.of(
          "restart",
          ACTION,
          "Restart: hot (the default) keeps everything, warm drops the ephemeris, cold also position and time",
          choice("mode", "hot", "warm", "cold").optional());

  public static final CommandSpec INITIALIZE =
      CommandSpec.of(
          "initialize",
          ACTION,
          "Restart from a known position, at the given UTC time or else now",
          number("lat", -90, 90, "deg"),
          number("lon", -180, 180, "deg"),
          number("altHAE", -1000, 20_000, "m").optional(),
          text("time").optional());

  public static final CommandSpec SET_ELEVATION_MASK =
      CommandSpec.of(
          "setElevationMask",
          SETTING,
          "Use no satellite below this elevation",
          number("degrees", -90, 90, "deg"));

  public static final CommandSpec SET_POWER_MASK =
      CommandSpec.of(
          "setPowerMask",
          SETTING,
          "Use no signal weaker than this",
          integer("cn0", 0, 50, "dB-Hz"));

  public static final CommandSpec SET_DOP_MASK =
      CommandSpec.of(
          "setDopMask",
          SETTING,
          "Give no fix when a DOP is above the limit",
          choice("dop", "auto", "pdop", "hdop", "gdop", "none"),
          integer("limit", 1, 50, "").optional());

  public static final CommandSpec SET_DGPS =
      CommandSpec.of(
          "setDgps",
          SETTING,
          "Use differential corrections when there are some, always, or never",
          choice("mode", "auto", "exclusive", "off"),
          integer("timeout", 0, 32_767, "s").optional());

  public static final CommandSpec SET_SBAS =
      CommandSpec.of(
          "setSbas",
          SETTING,
          "Take corrections from WAAS, EGNOS or MSAS; any satellite unless one is given",
          bool("enabled"),
          integer("prn", 120, 138, "").optional());

  public static final CommandSpec SET_STATIC_NAVIGATION =
      CommandSpec.of(
          "setStaticNavigation",
          SETTING,
          "Hold the position still while the vehicle is",
          bool("enabled"));

  public static final CommandSpec SET_PLATFORM =
      CommandSpec.of(
          "setPlatform",
          SETTING,
          "Tune the navigation filter to a kind of motion",
          choice("platform", "default", "static", "pedestrian", "lake", "sea", "land", "air"));

  public static final CommandSpec SET_ANTENNA_TYPE =
      CommandSpec.of(
          "setAntennaType",
          SETTING,
          "Say which kind of antenna is attached",
          choice("type", "active", "passive"));

  public static final CommandSpec SET_DATUM =
      CommandSpec.of(
          "setDatum",
          SETTING,
          "Set the receiver's datum, such as wgs84 or tokyo-japan; reports stay in WGS-84",
          text("name"));

  public static final CommandSpec SET_POWER_MODE =
      CommandSpec.of(
          "setPowerMode",
          SETTING,
          "Run at full power, or wake for a fix at an interval",
          choice("mode", "full", "trickle", "pushToFix"),
          number("interval", 1, 7200, "s").optional(),
          integer("onTime", 200, 900, "ms").optional());

  public static final CommandSpec SET_MESSAGE_RATE =
      CommandSpec.of(
          "setMessageRate",
          SETTING,
          "Send a message, by ID or name, at an interval; 0 switches it off",
          text("message"),
          integer("interval", 0, 65_535, "s"));

  public static final CommandSpec SET_BAUD =
      CommandSpec.of(
          "setBaud", SETTING, "Change the baud rate, and follow the receiver there", baud());

  public static final CommandSpec SET_PROTOCOL =
      CommandSpec.of(
          "setProtocol",
          SETTING,
          "Change the protocol, and follow the receiver there",
          text("protocol"),
          baud().optional());

  public static final CommandSpec GET_VERSION =
      CommandSpec.of("getVersion", ACTION, "Ask for the firmware's version");

  public static final CommandSpec GET_SETTINGS =
      CommandSpec.of("getSettings", ACTION, "Ask for the navigation settings");

  public static final CommandSpec SELF_TEST =
      CommandSpec.of("selfTest", ACTION, "Run the built-in test, which interrupts the fix");

  public static final CommandSpec FACTORY_RESET =
      CommandSpec.of("factoryReset", DESTRUCTIVE, "Erase all settings and stored data");

  /** A protocol's handler gets the message from {@link #message}, and awaits what it can. */
  public static final CommandSpec SEND_MESSAGE =
      CommandSpec.of(
          "sendMessage",
          ACTION,
          "Send any message of the catalogue, by name or ID",
          text("name").optional(),
          text("id").optional(),
          FieldInfo.of("fields", FieldInfo.Type.GROUP).optional());

  private Portable() {}

  public static List<CommandSpec> all() {
    return List.of(
        RESTART,
        INITIALIZE,
        SET_ELEVATION_MASK,
        SET_POWER_MASK,
        SET_DOP_MASK,
        SET_DGPS,
        SET_SBAS,
        SET_STATIC_NAVIGATION,
        SET_PLATFORM,
        SET_ANTENNA_TYPE,
        SET_DATUM,
        SET_POWER_MODE,
        SET_MESSAGE_RATE,
        SET_BAUD,
        SET_PROTOCOL,
        GET_VERSION,
        GET_SETTINGS,
        SELF_TEST,
        FACTORY_RESET,
        SEND_MESSAGE);
  }

  /** The message that {@link #SEND_MESSAGE} asks for. */
  public static Message message(Arguments arguments, Conversation receiver)
      throws CommandException {
    String id = arguments.text("id", "");
    String name = arguments.text("name", "");
    List<MessageInfo> variants =
        receiver.messages().stream()
            .filter(m -> m.direction() == Direction.IN)
            .filter(
                m ->
                    (id.isEmpty() || m.id().equals(id))
                        && (name.isEmpty() || m.name().equals(name)))
            .toList();
    if (variants.isEmpty() || (id.isEmpty() && name.isEmpty())) {
      throw CommandException.invalid(
          receiver.protocol()
              + " has no input message "
              + Arguments.quote((id + " " + name).strip())
              + "; navgate messages lists them");
    }
    if (receiver.dialect().isEmpty() && variants.stream().noneMatch(m -> m.dialects().isEmpty())) {
      throw CommandException.unsupported(
          variants.get(0).name()
              + " depends on the firmware family, which is not known: set the receiver's dialect");
    }
    return new Message(
        receiver.protocol(), id, name, arguments.object("fields"), Map.of(), Map.of());
  }

  /** The time that {@link #INITIALIZE} asks for. */
  public static Instant time(Arguments arguments, Conversation receiver) throws CommandException {
    try {
      return arguments.has("time") ? Instant.parse(arguments.text("time")) : receiver.now();
    } catch (DateTimeException e) {
      throw CommandException.invalid("time must be written as 2026-01-02T03:04:05Z");
    }
  }

  public static FieldInfo number(String name, double min, double max, String unit) {
    return FieldInfo.of(name, FieldInfo.Type.NUMBER).withRange(min, max).withUnit(unit);
  }

  public static FieldInfo integer(String name, double min, double max, String unit) {
    return FieldInfo.of(name, FieldInfo.Type.INTEGER).withRange(min, max).withUnit(unit);
  }

  public static FieldInfo choice(String name, Object... choices) {
    return FieldInfo.of(name, FieldInfo.Type.CHOICE).withChoices(List.of(choices));
  }

  public static FieldInfo bool(String name) {
    return FieldInfo.of(name, FieldInfo.Type.BOOLEAN);
  }

  public static FieldInfo text(String name) {
    return FieldInfo.of(name, FieldInfo.Type.TEXT).withRange(1, 256);
  }

  private static FieldInfo baud() {
    return choice("baud", 1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200);
  }
}
