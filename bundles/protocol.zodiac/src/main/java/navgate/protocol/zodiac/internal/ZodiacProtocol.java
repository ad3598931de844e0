package navgate.protocol.zodiac.internal;

import navgate.api.message.Catalog;
import navgate.api.protocol.Decoder;
import navgate.api.protocol.Framer;
import navgate.api.protocol.Observations;
import navgate.api.protocol.Protocol;
import org.osgi.service.component.annotations.Component;

/** The binary protocol of Rockwell's Zodiac and Jupiter receivers. */
@Component(service = Protocol.class)
public final class ZodiacProtocol implements Protocol {
  static final String NAME = "zodiac";

  @Override
  public String protocol() {
    return NAME;
  }

  @Override
  public Framer newFramer() {
    return new ZodiacFramer();
  }

  @Override
  public Decoder newDecoder(Observations observations) {
    return new ZodiacDecoder(observations);
  }

  @Override
  public Catalog catalog() {
    return ZodiacMessages.CATALOG;
  }
}
