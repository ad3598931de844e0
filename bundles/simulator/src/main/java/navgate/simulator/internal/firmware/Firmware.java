package navgate.simulator.internal.firmware;

import java.util.List;
import navgate.api.message.Message;

/** A receiver's side of one protocol. It names values; the protocol's plugin knows their layout. */
interface Firmware {
  static Firmware of(String protocol, Device device) {
    return switch (protocol) {
      case "sirf" -> new SirfFirmware(device);
      case "zodiac" -> new ZodiacFirmware(device);
      case "axiom" -> new AxiomFirmware(device);
      default ->
          device.make == Make.ROCKWELL
              ? new RockwellNmeaFirmware(device)
              : new SirfNmeaFirmware(device);
    };
  }

  /** The IDs of the messages that can be scheduled or polled, in the order of an epoch. */
  List<String> outputs();

  /** The present content of one of the {@link #outputs}. Nothing for any other ID. */
  List<Message> output(String id, Solution solution);

  /** What it says when it starts. */
  List<Message> banner();

  /** What it says when it wakes or falls asleep. */
  default List<Message> okToSend(boolean awake) {
    return List.of();
  }

  void obey(Request request);
}
