package navgate.protocol.sirf.internal.control;

import java.util.List;
import java.util.stream.Stream;
import navgate.codec.Declaration;
import navgate.codec.binary.Layout;

/** Gathers the input messages that configure, restart and poll a receiver. */
public final class ControlTables {
  private ControlTables() {}

  public static List<Declaration<Layout>> declarations() {
    return Stream.of(
            StartUpMessages.declarations(),
            PortMessages.declarations(),
            NmeaSwitchMessages.declarations(),
            NavigationModeMessages.declarations(),
            MaskMessages.declarations(),
            CorrectionMessages.declarations(),
            PowerMessages.declarations(),
            PollMessages.declarations())
        .flatMap(List::stream)
        .toList();
  }
}
