package navgate.protocol.sirf.internal.logger;

import static navgate.protocol.sirf.internal.Dialects.UBLOX_TIM;

import java.util.List;
import java.util.stream.Stream;
import navgate.codec.Declaration;
import navgate.codec.binary.Layout;

/** Gathers the tables of the u-blox TIM's data logger, which no other firmware has. */
public final class LoggerTables {
  private LoggerTables() {}

  public static List<Declaration<Layout>> declarations() {
    return Stream.of(FlashMessages.declarations(), LogConfigMessages.declarations())
        .flatMap(List::stream)
        .map(message -> message.only(UBLOX_TIM))
        .toList();
  }
}
