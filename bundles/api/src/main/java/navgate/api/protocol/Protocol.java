package navgate.api.protocol;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A receiver protocol. Register one as an OSGi service for the gateway, and list it in {@code
 * META-INF/services} for the command-line tools.
 */
@ConsumerType
public interface Protocol extends MessageSet {
  /** A framer for one stream. */
  Framer newFramer();
}
