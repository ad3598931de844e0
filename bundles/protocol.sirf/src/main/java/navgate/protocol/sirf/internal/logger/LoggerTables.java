package navgate.protocol.sirf.internal.logger;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Layout;

/** Gathers this package's tables. */
public final class LoggerTables {
  private LoggerTables() {}

  public static List<Declaration<Layout>> declarations() {
    return List.of();
  }
}
