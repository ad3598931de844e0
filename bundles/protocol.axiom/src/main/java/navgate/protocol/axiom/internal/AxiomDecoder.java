package navgate.protocol.axiom.internal;

import navgate.api.bytes.ByteView;
import navgate.api.protocol.Decoder;
import navgate.api.protocol.Observations;

/** Hands each message to the mapping that has a use for it. */
final class AxiomDecoder implements Decoder {
  private static final String DIALECT = "axiom";
  private static final int SEND_FIXED = 'S' << 8 | 'F';

  private final ByteView payload = new ByteView();
  private final Observations observations;
  private final HistoryMapping history;

  AxiomDecoder(Observations observations) {
    this.observations = observations;
    history = new HistoryMapping(observations);
  }

  @Override
  public Outcome decode(ByteView frame) {
    observations.recognise(DIALECT);
    return AxiomEnvelope.type(frame) == SEND_FIXED
        ? history.records(AxiomEnvelope.payload(frame, payload))
        : AxiomMessages.CATALOG.check(frame);
  }
}
