package navgate.protocol.sirf.internal.commands;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import navgate.api.message.Message;
import navgate.protocol.sirf.internal.Dialects;

/** Tells which input messages can wipe a receiver or cut it off. */
public final class Hazards {
  /** The Axiom manual gives no way out of its own protocol. */
  private static final Set<String> REVERSIBLE_PROTOCOLS = Set.of("binary", "nmea");

  private static final List<String> SENTENCES = List.of("gga", "gll", "gsa", "gsv", "rmc", "vtg");

  /** ACK, NAK and OK-to-send. */
  private static final Set<Long> HANDSHAKES = Set.of(11L, 12L, 18L);

  /** The longest sleep that push-to-fix allows. */
  private static final Duration LONGEST_SLEEP = Duration.ofHours(2);

  private Hazards() {}

  /** Goes by ID, which a message keeps under whatever name a dialect gives it. */
  public static Optional<String> of(Message message, Optional<String> dialect) {
    Map<String, Object> fields = message.fields();
    return switch (message.id()) {
      case "128", "172.1" -> reset(Plain.group(fields, "reset"));
      case "129" ->
          when(
              SENTENCES.stream().allMatch(name -> Plain.text(fields, name).equals("0")),
              "leaves no sentence to find the receiver by");
      case "131" -> Optional.of("reads raw memory, which can crash the firmware");
      case "134" -> when(!is8N1(fields), "sets a line other than 8N1, which cuts the receiver off");
      case "135" -> protocol(fields, new Firmware(dialect));
      case "148" -> Optional.of("stops the receiver until it gets new firmware");
      case "150" -> when(!Plain.text(fields, "mode").equals("normal"), "enters a test mode");
      case "165" ->
          when(
              !Plain.groups(fields, "ports").stream().allMatch(Hazards::staysUsable),
              "sets up a port in a way that cannot be undone through that port");
      case "166" -> when(silences(fields), "switches off messages that the gateway depends on");
      case "167" ->
          when(
              fields.get("maxOffTime") instanceof Number millis
                  && millis.longValue() > LONGEST_SLEEP.toMillis(),
              "lets the receiver sleep for more than two hours");
      case "172.3", "172.4" -> Optional.of("overwrites the sensors' calibration");
      case "175", "232.255" -> Optional.of("has an effect that no manual states");
      case "180" -> Optional.of("replaces the whole configuration, ports included");
      case "182" -> Optional.of("erases the log of a u-blox receiver");
      case "205.16" -> Optional.of("turns the receiver off");
      default -> Optional.empty();
    };
  }

  /** A bit that one family reserves is another's factory reset. */
  private static Optional<String> reset(Map<String, Object> flags) {
    return when(Plain.isSet(flags, "factoryReset"), "erases all settings and stored data")
        .or(() -> when(Plain.isSet(flags, "clearUserData"), "erases the user's data"))
        .or(
            () ->
                when(
                    flags.get("other") instanceof Number bits && bits.longValue() != 0,
                    "sets reserved bits, which erase data on some firmware"));
  }

  private static Optional<String> protocol(Map<String, Object> fields, Firmware firmware) {
    if (!firmware.isAfterSirfStar1() && !firmware.is(Dialects.AXIOM)) {
      return Optional.of("switches to a protocol that depends on the firmware family");
    }
    return when(
        !REVERSIBLE_PROTOCOLS.contains(Plain.text(fields, "protocol")),
        "switches to a protocol with no way back");
  }

  /** Nothing says which of the ports is ours, so each is judged as if it were. */
  private static boolean staysUsable(Map<String, Object> port) {
    String input = Plain.text(port, "input");
    return Plain.text(port, "port").equals("unchanged")
        || (REVERSIBLE_PROTOCOLS.contains(input)
            && input.equals(Plain.text(port, "output"))
            && Plain.integer(port, "baud") > 0
            && is8N1(port));
  }

  private static boolean is8N1(Map<String, Object> line) {
    return Plain.text(line, "dataBits").equals("8")
        && Plain.text(line, "parity").equals("none")
        && Plain.text(line, "stopBits").equals("1");
  }

  private static boolean silences(Map<String, Object> rate) {
    return Plain.text(rate, "period").equals("0")
        && (Plain.text(rate, "mode").equals("all")
            || HANDSHAKES.contains(Plain.integer(rate, "messageId")));
  }

  private static Optional<String> when(boolean dangerous, String reason) {
    return dangerous ? Optional.of(reason) : Optional.empty();
  }
}
