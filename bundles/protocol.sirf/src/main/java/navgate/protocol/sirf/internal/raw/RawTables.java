package navgate.protocol.sirf.internal.raw;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Layout;

/** Gathers this package's tables. */
public final class RawTables {
  private RawTables() {}

  public static List<Declaration<Layout>> declarations() {
    return List.of();
  }
}
