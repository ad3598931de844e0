package navgate.api.protocol;

import java.util.List;
import java.util.Optional;
import navgate.api.command.Command;
import navgate.api.message.Catalog;
import navgate.api.message.Message;
import org.osgi.annotation.versioning.ConsumerType;

/** Messages that travel in one protocol's frames: the protocol's own, or a vendor's additions. */
@ConsumerType
public interface MessageSet {
  /** The protocol's name, in lower case, as reports and settings spell it. */
  String protocol();

  /** A decoder for one stream, which tells {@code observations} what it finds. */
  Decoder newDecoder(Observations observations);

  default Catalog catalog() {
    return Catalog.EMPTY;
  }

  /** The firmware families that {@link #commands} tells apart. */
  default List<String> dialects() {
    return List.of();
  }

  /**
   * The commands for a receiver of this dialect. With none known, only those that need no guess.
   */
  default List<Command> commands(Optional<String> dialect) {
    return List.of();
  }

  /**
   * Why a message is dangerous, if it is, to follow its name in a sentence: "erases the log". It is
   * asked about every message of this protocol before it is sent, as decoded from the outgoing
   * frame.
   */
  default Optional<String> hazard(Message message, Optional<String> dialect) {
    return Optional.empty();
  }
}
