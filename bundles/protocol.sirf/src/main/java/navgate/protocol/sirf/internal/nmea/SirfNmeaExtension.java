package navgate.protocol.sirf.internal.nmea;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import navgate.api.command.Command;
import navgate.api.message.Catalog;
import navgate.api.message.Message;
import navgate.api.protocol.Decoder;
import navgate.api.protocol.Observations;
import navgate.api.protocol.ProtocolExtension;
import navgate.codec.DeclaredCatalog;
import navgate.codec.sentence.SentenceEnvelope;
import org.osgi.service.component.annotations.Component;

/** The {@code $PSRF} sentences that SiRF receivers add to NMEA. */
@Component
public final class SirfNmeaExtension implements ProtocolExtension {
  static final String EXTENDED = "nmea";

  private final Catalog catalog =
      new DeclaredCatalog(
          EXTENDED,
          new SentenceEnvelope(),
          Stream.of(SirfSentences.ALL, SetupSentences.ALL, RestartSentences.ALL)
              .flatMap(List::stream)
              .toList());

  @Override
  public String protocol() {
    return EXTENDED;
  }

  @Override
  public Decoder newDecoder(Observations observations) {
    return new SirfSentenceDecoder(observations);
  }

  @Override
  public Catalog catalog() {
    return catalog;
  }

  @Override
  public List<String> dialects() {
    return SentenceCommands.DIALECTS;
  }

  /** None while the dialect is unknown: a receiver that speaks NMEA could be anybody's. */
  @Override
  public List<Command> commands(Optional<String> dialect) {
    return dialect.filter(dialects()::contains).map(SentenceCommands::of).orElse(List.of());
  }

  @Override
  public Optional<String> hazard(Message message, Optional<String> dialect) {
    return SentenceHazards.of(message, dialect);
  }
}
