package navgate.protocol.sirf.internal.testmode;

import java.util.List;
import java.util.stream.Stream;
import navgate.codec.Declaration;
import navgate.codec.binary.Layout;

/** Gathers the tables of the production test modes. */
public final class TestModeTables {
  private TestModeTables() {}

  public static List<Declaration<Layout>> declarations() {
    return Stream.of(
            TestStatisticsMessages.declarations(),
            TestMeasurementMessages.declarations(),
            OperatingModeMessages.declarations())
        .flatMap(List::stream)
        .toList();
  }
}
