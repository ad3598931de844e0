package navgate.protocol.zodiac.internal.nmea;

import navgate.api.message.Catalog;
import navgate.api.protocol.Decoder;
import navgate.api.protocol.Observations;
import navgate.api.protocol.ProtocolExtension;
import navgate.codec.DeclaredCatalog;
import navgate.codec.sentence.SentenceEnvelope;
import org.osgi.service.component.annotations.Component;

/** The {@code $PRWI} sentences that Zodiac receivers add to NMEA. */
@Component
public final class RockwellNmeaExtension implements ProtocolExtension {
  private final Catalog catalog =
      new DeclaredCatalog(protocol(), new SentenceEnvelope(), RockwellSentences.ALL);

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
}
