package navgate.protocol.sirf.internal;

import navgate.api.message.Catalog;
import navgate.api.protocol.Decoder;
import navgate.api.protocol.Framer;
import navgate.api.protocol.Observations;
import navgate.api.protocol.Protocol;
import org.osgi.service.component.annotations.Component;

/** SiRF binary, as SiRF's own firmware and that of u-blox and Axiom speak it. */
@Component(service = Protocol.class)
public final class SirfProtocol implements Protocol {
  static final String NAME = "sirf";

  @Override
  public String protocol() {
    return NAME;
  }

  @Override
  public Framer newFramer() {
    return new SirfFramer();
  }

  @Override
  public Decoder newDecoder(Observations observations) {
    return new SirfDecoder(observations);
  }

  @Override
  public Catalog catalog() {
    return SirfCatalog.STATELESS;
  }
}
