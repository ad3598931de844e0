package navgate.protocol.zodiac.internal;

import java.util.List;
import java.util.stream.Stream;
import navgate.codec.Declaration;
import navgate.codec.DeclaredCatalog;

/**
 * Gathers the tables. The catalogue is built when this class is first used, so the path to a
 * position refers to the tables directly. A layout starts at word 6 of the manual's table.
 */
final class ZodiacMessages {
  static final DeclaredCatalog CATALOG =
      new DeclaredCatalog(
          ZodiacProtocol.NAME,
          new ZodiacEnvelope(),
          Stream.of(
                  NavigationMessages.declarations(),
                  SatelliteMessages.declarations(),
                  MeasurementMessages.declarations(),
                  HealthMessages.declarations(),
                  SettingMessages.declarations(),
                  DatumMessages.declarations(),
                  AidingMessages.declarations(),
                  PortMessages.declarations(),
                  HeaderForm.declarations())
              .<Declaration<?>>flatMap(List::stream)
              .toList());

  private ZodiacMessages() {}
}
