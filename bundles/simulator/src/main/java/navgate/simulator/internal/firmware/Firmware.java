package navgate.simulator.internal.firmware;

import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import navgate.api.message.InvalidMessageException;
import navgate.api.message.Message;
import navgate.api.message.MessageInfo;
import navgate.api.report.Antenna;
import navgate.simulator.Route;
import navgate.stream.Catalogs;

/** What one make of receiver says. It names values; the protocol's plugin knows their layout. */
public interface Firmware {
  /** A firmware as it is after a reset. */
  static Firmware speaking(String protocol) {
    return switch (protocol) {
      case "nmea" -> new NmeaFirmware();
      case "sirf" -> new SirfFirmware();
      case "zodiac" -> new ZodiacFirmware();
      default ->
          throw new IllegalArgumentException(
              "protocol must be nmea, sirf or zodiac, not " + protocol);
    };
  }

  /** One epoch's messages, in order. Epoch 0 has one of every kind. */
  List<Message> report(Solution solution);

  default byte[] encode(Solution solution, Catalogs catalogs) throws InvalidMessageException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (Message message : report(solution)) {
      bytes.writeBytes(catalogs.encode(message, Optional.empty()));
    }
    return bytes.toByteArray();
  }

  /** The IDs of the messages that it sends and no plugin declares. */
  default List<String> missingFrom(Catalogs catalogs) {
    List<MessageInfo> declared = catalogs.messages();
    return report(Solution.of(0, Instant.now(), Route.DEFAULT, Antenna.OK)).stream()
        .filter(sent -> declared.stream().noneMatch(info -> describes(info, sent)))
        .map(Message::id)
        .distinct()
        .toList();
  }

  private static boolean describes(MessageInfo info, Message message) {
    return info.protocol().equals(message.protocol()) && info.id().equals(message.id());
  }
}
