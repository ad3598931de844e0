package navgate.protocol.sirf.internal.raw;

import java.util.List;
import java.util.stream.Stream;
import navgate.codec.Declaration;
import navgate.codec.binary.Layout;

/** Gathers this package's tables. */
public final class RawTables {
  private RawTables() {}

  public static List<Declaration<Layout>> declarations() {
    return Stream.of(
            RawTrackerMessages.declarations(),
            NavigationLibraryMessages.declarations(),
            OrbitMessages.declarations(),
            ExtendedEphemerisMessages.declarations())
        .flatMap(List::stream)
        .toList();
  }
}
