package navgate.receiver.internal;

import java.util.Map;
import java.util.Optional;
import navgate.api.command.CommandException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The datum that a receiver is set to: by its last {@code setDatum}, or else by its settings. */
record KnownDatum(ReceiverStore store, Optional<String> configured) {
  private static final Logger LOG = LoggerFactory.getLogger("receiver");
  private static final String SUBJECT = "datum";

  Optional<String> get() {
    return store
        .read(SUBJECT)
        .map(stored -> stored.get("name"))
        .map(String::valueOf)
        .or(() -> configured);
  }

  void set(String name) {
    try {
      store.write(SUBJECT, Map.of("name", name));
    } catch (CommandException e) {
      LOG.warn("after a restart, positions in {} may pass for WGS-84: {}", name, e.getMessage());
    }
  }
}
