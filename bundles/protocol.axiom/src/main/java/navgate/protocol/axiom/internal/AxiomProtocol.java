package navgate.protocol.axiom.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import navgate.api.command.Command;
import navgate.api.message.Catalog;
import navgate.api.message.Message;
import navgate.api.protocol.Decoder;
import navgate.api.protocol.Framer;
import navgate.api.protocol.Observations;
import navgate.api.protocol.Protocol;
import org.osgi.service.component.annotations.Component;

/** The protocol in which Axiom Navigation's data loggers hand over their history. */
@Component(service = Protocol.class)
public final class AxiomProtocol implements Protocol {
  static final String NAME = "axiom";

  @Override
  public String protocol() {
    return NAME;
  }

  @Override
  public Framer newFramer() {
    return new AxiomFramer();
  }

  @Override
  public Decoder newDecoder(Observations observations) {
    return new AxiomDecoder(observations);
  }

  @Override
  public Optional<byte[]> question() {
    return Optional.of(AxiomMessages.CATALOG.constant("pollLogStatistics", Map.of()));
  }

  @Override
  public Catalog catalog() {
    return AxiomMessages.CATALOG;
  }

  @Override
  public boolean isLive() {
    return false;
  }

  @Override
  public List<Command> commands(Optional<String> dialect) {
    return AxiomCommands.ALL;
  }

  @Override
  public Optional<String> hazard(Message message, Optional<String> dialect) {
    return message.id().equals("CH") ? Optional.of("erases the log") : Optional.empty();
  }
}
