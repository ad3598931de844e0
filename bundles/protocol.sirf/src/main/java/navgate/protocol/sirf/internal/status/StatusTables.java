package navgate.protocol.sirf.internal.status;

import java.util.List;
import java.util.stream.Stream;
import navgate.codec.Declaration;
import navgate.codec.binary.Layout;

/** Gathers this package's tables. */
public final class StatusTables {
  private StatusTables() {}

  public static List<Declaration<Layout>> declarations() {
    return Stream.of(
            ReceiverMessages.declarations(),
            ErrorMessages.declarations(),
            ReplyMessages.declarations(),
            DgpsMessages.declarations(),
            StatisticsMessages.declarations())
        .flatMap(List::stream)
        .toList();
  }
}
