package navgate.receiver.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import navgate.api.protocol.Protocol;
import navgate.api.protocol.ProtocolExtension;
import navgate.stream.Plugins;

/** The protocol services of the moment. Where two have one name, the later hides the earlier. */
final class InstalledPlugins {
  private final List<Protocol> protocols = new ArrayList<>();
  private final List<ProtocolExtension> extensions = new ArrayList<>();
  private volatile Plugins snapshot = Plugins.of();

  Plugins snapshot() {
    return snapshot;
  }

  synchronized void add(Protocol protocol) {
    protocols.add(protocol);
    changed();
  }

  synchronized void remove(Protocol protocol) {
    protocols.remove(protocol);
    changed();
  }

  synchronized void add(ProtocolExtension extension) {
    extensions.add(0, extension);
    changed();
  }

  synchronized void remove(ProtocolExtension extension) {
    extensions.remove(extension);
    changed();
  }

  private void changed() {
    Map<String, Protocol> byName = new TreeMap<>();
    protocols.forEach(protocol -> byName.put(protocol.protocol(), protocol));
    snapshot = new Plugins(List.copyOf(byName.values()), extensions);
  }
}
