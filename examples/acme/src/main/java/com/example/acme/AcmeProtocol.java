package com.example.acme;

import navgate.api.protocol.Decoder;
import navgate.api.protocol.Framer;
import navgate.api.protocol.Observations;
import navgate.api.protocol.Protocol;
import org.osgi.service.component.annotations.Component;

/**
 * The plugin's entry point. The gateway finds it by {@code @Component}, and the command-line tools
 * by {@code META-INF/services}. All receivers share it, so it keeps no state.
 */
@Component(service = Protocol.class)
public final class AcmeProtocol implements Protocol {
  @Override
  public String protocol() {
    return "acme";
  }

  @Override
  public Framer newFramer() {
    return new AcmeFramer();
  }

  @Override
  public Decoder newDecoder(Observations observations) {
    return new AcmeDecoder(observations);
  }
}
