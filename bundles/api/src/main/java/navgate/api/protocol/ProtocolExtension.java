package navgate.api.protocol;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * A vendor's messages inside another bundle's protocol, such as SiRF's NMEA sentences. Its decoder
 * is offered the frames that the protocol's own decoder does not know. Register it as a {@link
 * Protocol} is registered.
 */
@ConsumerType
public interface ProtocolExtension extends MessageSet {}
