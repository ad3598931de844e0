package navgate.protocol.zodiac.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import navgate.api.message.Catalog;
import navgate.api.protocol.Decoder;
import navgate.api.protocol.Framer;
import navgate.api.protocol.Greeting;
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

  /** Asks once for the receiver's ID. */
  @Override
  public Optional<byte[]> question() {
    return Optional.of(ZodiacMessages.CATALOG.constant("query", Map.of("messageId", 1011)));
  }

  /**
   * DeLorme's Earthmate and Tripmate. Accounts differ on the Tripmate's answer, so it gets both.
   */
  @Override
  public List<Greeting> greetings() {
    return List.of(
        new Greeting("EARTHA", "EARTHA\r\n"),
        new Greeting("ASTRAL", "$IIGPQ,ASTRAL*73\r\nASTRAL\r\n"));
  }

  @Override
  public Catalog catalog() {
    return ZodiacMessages.CATALOG;
  }
}
