package navgate.protocol.zodiac.internal;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import navgate.api.command.Command;
import navgate.api.message.Catalog;
import navgate.api.message.Message;
import navgate.api.protocol.Decoder;
import navgate.api.protocol.Framer;
import navgate.api.protocol.Greeting;
import navgate.api.protocol.Observations;
import navgate.api.protocol.Protocol;
import navgate.protocol.zodiac.internal.commands.BinaryCommands;
import navgate.protocol.zodiac.internal.commands.Hazards;
import org.osgi.service.component.annotations.Component;

/** The binary protocol of Rockwell's Zodiac and Jupiter receivers. */
@Component(service = Protocol.class)
public final class ZodiacProtocol implements Protocol {
  public static final String NAME = "zodiac";

  /** It decides which sentences a receiver takes once it speaks NMEA. */
  public static final String DIALECT = "rockwell";

  private final BinaryCommands binary = new BinaryCommands();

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

  @Override
  public List<Command> commands(Optional<String> dialect) {
    return binary.commands();
  }

  @Override
  public Optional<String> hazard(Message message, Optional<String> dialect) {
    return Hazards.ofBinary(message, dialect);
  }

  @Override
  public Optional<Message> corrections(ByteBuffer rtcm) {
    return binary.corrections(rtcm);
  }
}
