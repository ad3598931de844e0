package navgate.kura.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import navgate.api.report.Constellation;
import navgate.api.report.Satellite;
import navgate.api.report.Sky;
import org.eclipse.kura.position.GNSSType;

/** All use of {@link GNSSType}, which Kura lacks before 5.6: only there is this class loaded. */
final class GnssTypes {
  private GnssTypes() {}

  static Set<GNSSType> usedIn(Selection.View view) {
    Set<GNSSType> types = EnumSet.noneOf(GNSSType.class);
    for (Satellite satellite :
        view.fix().flatMap(fix -> view.sky()).map(Sky::satellites).orElse(List.of())) {
      if (satellite.used()) {
        types.add(satellite.system().map(GnssTypes::of).orElse(GNSSType.UNKNOWN));
      }
    }
    return types;
  }

  private static GNSSType of(Constellation system) {
    return switch (system) {
      case GPS -> GNSSType.GPS;
      case GLONASS -> GNSSType.GLONASS;
      case GALILEO -> GNSSType.GALILEO;
      case BEIDOU -> GNSSType.BEIDOU;
      case QZSS -> GNSSType.QZSS;
      case NAVIC -> GNSSType.IRNSS;
      case SBAS -> GNSSType.OTHER;
    };
  }
}
