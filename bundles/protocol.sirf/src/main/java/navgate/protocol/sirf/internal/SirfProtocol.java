package navgate.protocol.sirf.internal;

import java.util.List;
import java.util.Optional;
import navgate.api.command.Command;
import navgate.api.message.Catalog;
import navgate.api.message.Message;
import navgate.api.protocol.Decoder;
import navgate.api.protocol.Framer;
import navgate.api.protocol.Observations;
import navgate.api.protocol.Protocol;
import navgate.protocol.sirf.internal.commands.Hazards;
import navgate.protocol.sirf.internal.commands.SirfCommands;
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

  @Override
  public List<String> dialects() {
    return List.of(Dialects.SIRF_GSW, Dialects.UBLOX_TIM, Dialects.UBLOX_MS1, Dialects.AXIOM);
  }

  @Override
  public List<Command> commands(Optional<String> dialect) {
    return SirfCommands.of(dialect);
  }

  @Override
  public Optional<String> hazard(Message message, Optional<String> dialect) {
    return Hazards.of(message, dialect);
  }
}
