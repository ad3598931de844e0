package navgate.protocol.sirf.internal.sensors;

import java.util.List;
import java.util.stream.Stream;
import navgate.codec.Declaration;
import navgate.codec.binary.Layout;

/** Gathers the tables of dead reckoning (DR), which SiRFDRive and SiRFDiRect firmware has. */
public final class SensorTables {
  private SensorTables() {}

  public static List<Declaration<Layout>> declarations() {
    return Stream.of(
            ReckoningStatusMessages.declarations(),
            ReckoningMessages.declarations(),
            SensorMessages.declarations(),
            CarBusMessages.declarations())
        .flatMap(List::stream)
        .toList();
  }
}
