package navgate.protocol.axiom.internal;

import java.util.stream.Stream;
import navgate.codec.DeclaredCatalog;

/**
 * Gathers the tables. The catalogue is built when this class is first used, so the path to a
 * position refers to the tables directly.
 */
final class AxiomMessages {
  static final DeclaredCatalog CATALOG =
      new DeclaredCatalog(
          AxiomProtocol.NAME,
          new AxiomEnvelope(),
          Stream.concat(
                  HistoryMessages.declarations().stream(), ControlMessages.declarations().stream())
              .toList());

  private AxiomMessages() {}
}
