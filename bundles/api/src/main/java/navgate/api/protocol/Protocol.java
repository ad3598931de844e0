package navgate.api.protocol;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import navgate.api.message.Message;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A receiver protocol. Register one as an OSGi service for the gateway, and list it in {@code
 * META-INF/services} for the command-line tools.
 */
@ConsumerType
public interface Protocol extends MessageSet {
  /** A framer for one stream. */
  Framer newFramer();

  /**
   * A frame that changes nothing and draws an answer, for receivers that are silent until asked.
   */
  default Optional<byte[]> question() {
    return Optional.empty();
  }

  /** False if its positions are records from the past, which must not pass for the present one. */
  default boolean isLive() {
    return true;
  }

  /**
   * Takes from the buffer as much RTCM data as one message carries. Empty if it is too little, or
   * the protocol has no such message. The gateway sends ten a second at most.
   */
  default Optional<Message> corrections(ByteBuffer rtcm) {
    return Optional.empty();
  }

  /** What this protocol's receivers may say, and wait to be told, before they start. */
  default List<Greeting> greetings() {
    return List.of();
  }
}
