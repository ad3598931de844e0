package navgate.stream;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import navgate.api.bytes.ByteView;
import navgate.api.message.Catalog;
import navgate.api.message.InvalidMessageException;
import navgate.api.message.Message;
import navgate.api.message.MessageInfo;
import navgate.api.protocol.MessageSet;

/** The catalogues of all installed plugins, seen as one. An instance describes one stream. */
public final class Catalogs {
  private final Plugins plugins;
  private final Map<MessageSet, Catalog> ofStream = new HashMap<>();

  public Catalogs(Plugins plugins) {
    this.plugins = plugins;
  }

  public List<MessageInfo> messages() {
    return plugins.protocolNames().stream()
        .flatMap(name -> plugins.messageSets(name).stream())
        .flatMap(set -> set.catalog().messages().stream())
        .toList();
  }

  /** Every firmware family that some message is particular to. */
  public List<String> dialects() {
    return messages().stream().flatMap(m -> m.dialects().stream()).distinct().sorted().toList();
  }

  /** Empty if the protocol has no catalogue. */
  public Optional<Message> describe(String protocol, ByteView frame, Optional<String> dialect) {
    Optional<Message> unknown = Optional.empty();
    for (MessageSet set : plugins.messageSets(protocol)) {
      Optional<Message> message =
          ofStream.computeIfAbsent(set, s -> s.catalog().forOneStream()).describe(frame, dialect);
      if (message.isPresent() && !message.get().name().equals(Message.UNKNOWN)) {
        return message;
      }
      unknown = unknown.isPresent() ? unknown : message;
    }
    return unknown;
  }

  public byte[] encode(Message message, Optional<String> dialect) throws InvalidMessageException {
    List<MessageSet> sets = plugins.messageSets(message.protocol());
    if (sets.isEmpty()) {
      throw new InvalidMessageException(
          "protocol must be one of " + String.join(", ", plugins.protocolNames()));
    }
    MessageSet owner =
        sets.stream().filter(set -> lists(set, message)).findFirst().orElse(sets.get(0));
    return owner.catalog().encode(message, dialect);
  }

  private static boolean lists(MessageSet set, Message message) {
    return set.catalog().messages().stream()
        .anyMatch(
            info ->
                message.id().isEmpty()
                    ? info.name().equals(message.name())
                    : info.id().equals(message.id()));
  }
}
