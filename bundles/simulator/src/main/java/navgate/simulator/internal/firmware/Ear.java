package navgate.simulator.internal.firmware;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import navgate.api.bytes.ByteView;
import navgate.api.message.Direction;
import navgate.api.message.InvalidMessageException;
import navgate.api.message.Message;
import navgate.api.protocol.Protocol;
import navgate.stream.Catalogs;
import navgate.stream.FrameScanner;
import navgate.stream.Plugins;

/**
 * Finds the host's requests in its bytes. Like a real receiver, it knows one protocol at a time.
 */
final class Ear {
  private final Plugins plugins;
  private final Catalogs catalogs;
  private final Frames frames = new Frames();
  private FrameScanner scanner = new FrameScanner(List.of(), frames);
  private String tunedTo = "";

  Ear(Plugins plugins) {
    this.plugins = plugins;
    catalogs = new Catalogs(plugins);
  }

  List<Request> hear(byte[] bytes, String protocol, Optional<String> dialect) {
    if (!protocol.equals(tunedTo)) {
      tunedTo = protocol;
      scanner = new FrameScanner(plugins.protocol(protocol).stream().toList(), frames);
    }
    frames.found.clear();
    scanner.accept(bytes, 0, bytes.length);
    return frames.found.stream()
        .flatMap(frame -> catalogs.describe(protocol, frame, dialect).stream())
        .map(message -> new Request(message, isInput(message) && isInRange(message, dialect)))
        .toList();
  }

  private boolean isInput(Message message) {
    return catalogs.messages().stream()
        .filter(info -> info.protocol().equals(message.protocol()))
        .anyMatch(info -> info.direction() == Direction.IN && info.name().equals(message.name()));
  }

  /** Decoding takes any value, but encoding holds a message to the manual's ranges. */
  private boolean isInRange(Message heard, Optional<String> dialect) {
    try {
      catalogs.encode(
          new Message(
              heard.protocol(), heard.id(), heard.name(), heard.fields(), Map.of(), Map.of()),
          dialect);
      return true;
    } catch (InvalidMessageException e) {
      return false;
    }
  }

  private static final class Frames implements FrameScanner.Listener {
    final List<ByteView> found = new ArrayList<>();

    @Override
    public void frame(Protocol protocol, ByteView frame, boolean checksummed) {
      found.add(ByteView.of(frame.copy()));
    }

    @Override
    public void failed(Protocol protocol, Throwable cause) {
      throw new IllegalStateException("the " + protocol.protocol() + " framer failed", cause);
    }
  }
}
