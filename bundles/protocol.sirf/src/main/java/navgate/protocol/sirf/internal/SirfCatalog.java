package navgate.protocol.sirf.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import navgate.api.bytes.ByteView;
import navgate.api.message.Catalog;
import navgate.api.message.InvalidMessageException;
import navgate.api.message.Message;
import navgate.api.message.MessageInfo;
import navgate.protocol.sirf.internal.raw.RawTrackerSeries;

/** The declared catalogue, with what takes several frames of a stream to derive. */
record SirfCatalog(UnaryOperator<Message> series) implements Catalog {
  static final Catalog STATELESS = new SirfCatalog(UnaryOperator.identity());

  @Override
  public Catalog forOneStream() {
    return new SirfCatalog(new RawTrackerSeries()::extend);
  }

  @Override
  public List<MessageInfo> messages() {
    return SirfMessages.CATALOG.messages();
  }

  @Override
  public Optional<Message> describe(ByteView frame, Optional<String> dialect) {
    return SirfMessages.CATALOG.describe(frame, dialect).map(series);
  }

  @Override
  public byte[] encode(Message message, Optional<String> dialect) throws InvalidMessageException {
    return SirfMessages.CATALOG.encode(message, dialect);
  }
}
