package navgate.protocol.zodiac.internal.nmea;

import java.util.List;
import java.util.Optional;
import navgate.api.command.Command;
import navgate.api.message.Catalog;
import navgate.api.message.Message;
import navgate.api.protocol.Decoder;
import navgate.api.protocol.Observations;
import navgate.api.protocol.ProtocolExtension;
import navgate.codec.DeclaredCatalog;
import navgate.codec.sentence.SentenceEnvelope;
import navgate.protocol.zodiac.internal.ZodiacProtocol;
import navgate.protocol.zodiac.internal.commands.Hazards;
import navgate.protocol.zodiac.internal.commands.SentenceCommands;
import org.osgi.service.component.annotations.Component;

/** The {@code $PRWI} sentences that Zodiac receivers add to NMEA. */
@Component
public final class RockwellNmeaExtension implements ProtocolExtension {
  private final Catalog catalog =
      new DeclaredCatalog(protocol(), new SentenceEnvelope(), RockwellSentences.ALL);
  private final SentenceCommands sentences = new SentenceCommands();

  @Override
  public String protocol() {
    return "nmea";
  }

  @Override
  public Decoder newDecoder(Observations observations) {
    return new RockwellSentenceDecoder(observations);
  }

  @Override
  public Catalog catalog() {
    return catalog;
  }

  @Override
  public List<String> dialects() {
    return List.of(ZodiacProtocol.DIALECT);
  }

  @Override
  public List<Command> commands(Optional<String> dialect) {
    return dialect.filter(ZodiacProtocol.DIALECT::equals).isPresent()
        ? sentences.commands()
        : List.of();
  }

  @Override
  public Optional<String> hazard(Message message, Optional<String> dialect) {
    return Hazards.ofSentence(message);
  }
}
