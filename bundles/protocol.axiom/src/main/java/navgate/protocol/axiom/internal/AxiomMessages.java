package navgate.protocol.axiom.internal;

import navgate.codec.DeclaredCatalog;

/**
 * Gathers the tables. The catalogue is built when this class is first used, so the path to a
 * position refers to the tables directly.
 */
final class AxiomMessages {
  static final DeclaredCatalog CATALOG =
      new DeclaredCatalog(AxiomProtocol.NAME, new AxiomEnvelope(), HistoryMessages.declarations());

  private AxiomMessages() {}
}
