package navgate.receiver.internal;

import java.util.List;
import java.util.Optional;
import navgate.api.bytes.ByteView;
import navgate.api.message.Message;
import navgate.stream.Catalogs;
import navgate.stream.Plugins;

/** Names the fields of frames, but only while a command or the operator wants them. */
final class MessageTap {
  private final Receiver receiver;
  private final Catalogs catalogs;
  private final List<String> wanted;

  MessageTap(Receiver receiver, Plugins plugins) {
    this.receiver = receiver;
    catalogs = new Catalogs(plugins);
    wanted = List.of(receiver.spec.config().messages());
  }

  void frame(String protocol, ByteView frame, Optional<String> dialect) {
    Session session = receiver.desk.session();
    if (session == null && wanted.isEmpty()) {
      return;
    }
    Optional<Message> message = describe(protocol, frame, dialect);
    message
        .filter(m -> wanted.contains(m.id()) || wanted.contains(m.name()))
        .ifPresent(receiver.status::report);
    if (session != null) {
      session.heard(protocol, message);
    }
  }

  private Optional<Message> describe(String protocol, ByteView frame, Optional<String> dialect) {
    try {
      return catalogs.describe(protocol, frame, dialect);
    } catch (RuntimeException | LinkageError e) {
      receiver.status.pluginFailed(protocol, e);
      return Optional.empty();
    }
  }
}
