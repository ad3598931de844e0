package navgate.api.message;

import java.util.List;
import java.util.Optional;
import navgate.api.bytes.ByteView;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Converts between frames and {@link Message}s. It keeps no state, but see {@link #forOneStream}.
 */
@ConsumerType
public interface Catalog {
  /** For a plugin that only yields reports. */
  Catalog EMPTY =
      new Catalog() {
        @Override
        public List<MessageInfo> messages() {
          return List.of();
        }

        @Override
        public Optional<Message> describe(ByteView frame, Optional<String> dialect) {
          return Optional.empty();
        }

        @Override
        public byte[] encode(Message message, Optional<String> dialect)
            throws InvalidMessageException {
          throw new InvalidMessageException(message.protocol() + " has no message catalogue");
        }
      };

  List<MessageInfo> messages();

  /**
   * A catalogue for the frames of one stream in order, which may derive values from earlier ones.
   */
  default Catalog forOneStream() {
    return this;
  }

  /**
   * Names the fields of a valid frame. One that fits no layout is {@link Message#UNKNOWN} and can
   * still be encoded. Empty if the frame belongs to another catalogue.
   */
  Optional<Message> describe(ByteView frame, Optional<String> dialect);

  /** Builds the whole frame, checksum included. A layout is never chosen by guessing a dialect. */
  byte[] encode(Message message, Optional<String> dialect) throws InvalidMessageException;
}
