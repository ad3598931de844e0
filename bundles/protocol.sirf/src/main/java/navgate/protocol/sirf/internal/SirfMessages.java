package navgate.protocol.sirf.internal;

import java.util.List;
import java.util.stream.Stream;
import navgate.codec.DeclaredCatalog;
import navgate.protocol.sirf.internal.control.ControlTables;
import navgate.protocol.sirf.internal.logger.LoggerTables;
import navgate.protocol.sirf.internal.raw.RawTables;
import navgate.protocol.sirf.internal.sensors.SensorTables;
import navgate.protocol.sirf.internal.status.StatusTables;
import navgate.protocol.sirf.internal.testmode.TestModeTables;

/**
 * Gathers the tables. The catalogue is built when this class is first used, so the path to a
 * position refers to the tables directly. A table number is that of the SiRF Binary Protocol
 * Reference Manual 2.4, unless another manual is named.
 */
final class SirfMessages {
  static final DeclaredCatalog CATALOG =
      new DeclaredCatalog(
          SirfProtocol.NAME,
          new SirfEnvelope(),
          Stream.of(
                  NavigationMessages.declarations(),
                  TrackerMessages.declarations(),
                  HardwareMessages.declarations(),
                  StatusTables.declarations(),
                  RawTables.declarations(),
                  // Before the sensors: both have a message 48, and the first wins a tie.
                  TestModeTables.declarations(),
                  SensorTables.declarations(),
                  LoggerTables.declarations(),
                  ControlTables.declarations())
              .flatMap(List::stream)
              .toList());

  private SirfMessages() {}
}
