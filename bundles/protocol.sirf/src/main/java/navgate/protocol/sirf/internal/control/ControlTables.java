package navgate.protocol.sirf.internal.control;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Layout;

/** Gathers this package's tables. */
public final class ControlTables {
  private ControlTables() {}

  public static List<Declaration<Layout>> declarations() {
    return List.of();
  }
}
