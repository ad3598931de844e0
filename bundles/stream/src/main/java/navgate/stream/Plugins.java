package navgate.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import navgate.api.protocol.MessageSet;
import navgate.api.protocol.Protocol;
import navgate.api.protocol.ProtocolExtension;

/** The protocols and extensions that are installed at one moment. */
public record Plugins(List<Protocol> protocols, List<ProtocolExtension> extensions) {
  public Plugins {
    protocols = List.copyOf(protocols);
    extensions = List.copyOf(extensions);
  }

  public static Plugins of(Protocol... protocols) {
    return new Plugins(List.of(protocols), List.of());
  }

  /** Those that a class loader lists in {@code META-INF/services}, for use outside OSGi. */
  public static Plugins load(ClassLoader loader) {
    return new Plugins(all(Protocol.class, loader), all(ProtocolExtension.class, loader));
  }

  private static <T> List<T> all(Class<T> service, ClassLoader loader) {
    List<T> found = new ArrayList<>();
    ServiceLoader.load(service, loader).forEach(found::add);
    return found;
  }

  public Optional<Protocol> protocol(String name) {
    return protocols.stream().filter(protocol -> protocol.protocol().equals(name)).findFirst();
  }

  public List<String> protocolNames() {
    return protocols.stream().map(Protocol::protocol).distinct().sorted().toList();
  }

  /** A protocol followed by its extensions; empty if the protocol is not installed. */
  public List<MessageSet> messageSets(String name) {
    List<MessageSet> sets = new ArrayList<>();
    protocol(name).ifPresent(sets::add);
    if (!sets.isEmpty()) {
      extensions.stream().filter(extension -> extension.protocol().equals(name)).forEach(sets::add);
    }
    return sets;
  }
}
