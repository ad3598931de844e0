package navgate.protocol.sirf.internal.sensors;

import java.util.List;
import navgate.codec.Declaration;
import navgate.codec.binary.Layout;

/** Gathers this package's tables. */
public final class SensorTables {
  private SensorTables() {}

  public static List<Declaration<Layout>> declarations() {
    return List.of();
  }
}
