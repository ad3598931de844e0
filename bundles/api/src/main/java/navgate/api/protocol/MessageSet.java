package navgate.api.protocol;

import navgate.api.message.Catalog;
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
}
