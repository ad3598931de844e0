package navgate.protocol.sirf.internal.status;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Layout;

/** Gathers this package's tables. */
public final class StatusTables {
  private StatusTables() {}

  public static List<Declaration<Layout>> declarations() {
    return List.of();
  }
}
