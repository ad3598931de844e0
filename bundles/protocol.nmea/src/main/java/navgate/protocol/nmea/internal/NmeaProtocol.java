package navgate.protocol.nmea.internal;

import java.util.List;
import java.util.stream.Stream;
import navgate.api.message.Catalog;
import navgate.api.protocol.Decoder;
import navgate.api.protocol.Framer;
import navgate.api.protocol.Observations;
import navgate.api.protocol.Protocol;
import navgate.codec.DeclaredCatalog;
import navgate.codec.sentence.SentenceEnvelope;
import org.osgi.service.component.annotations.Component;

/** NMEA 0183. Vendors' sentences are extensions in their own bundles. */
@Component
public final class NmeaProtocol implements Protocol {
  private static final String NAME = "nmea";

  private final Catalog catalog =
      new DeclaredCatalog(
          NAME,
          new SentenceEnvelope(),
          Stream.of(
                  FixSentences.ALL,
                  SkySentences.ALL,
                  AntennaSentences.ALL,
                  DatumSentence.ALL,
                  BeaconSentences.ALL)
              .flatMap(List::stream)
              .toList());

  @Override
  public String protocol() {
    return NAME;
  }

  @Override
  public Framer newFramer() {
    return new NmeaFramer();
  }

  @Override
  public Decoder newDecoder(Observations observations) {
    return new NmeaDecoder(observations);
  }

  @Override
  public Catalog catalog() {
    return catalog;
  }
}
