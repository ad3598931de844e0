package navgate.api.port;

import org.osgi.annotation.versioning.ConsumerType;

/** Opens one kind of port. Register it as an OSGi service. */
@ConsumerType
public interface PortProvider {
  boolean handles(String address);

  /** Opens a port exclusively, with the given settings where it has any. */
  Port open(String address, LineSettings line) throws PortException;
}
