package navgate.api.protocol;

import java.util.List;
import java.util.Optional;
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

  /** What this protocol's receivers may say, and wait to be told, before they start. */
  default List<Greeting> greetings() {
    return List.of();
  }
}
