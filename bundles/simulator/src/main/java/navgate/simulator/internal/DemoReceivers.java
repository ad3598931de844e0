package navgate.simulator.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import navgate.api.protocol.Protocol;
import navgate.api.protocol.ProtocolExtension;
import navgate.stream.Plugins;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Runs the demo's receivers if the framework property {@value #PORTS} names their directory. */
@Component
public final class DemoReceivers {
  static final String PORTS = "navgate.demo.ports";

  private final Optional<Fleet> fleet;
  private final List<Protocol> protocols = new ArrayList<>();
  private final List<ProtocolExtension> extensions = new ArrayList<>();

  @Activate
  public DemoReceivers(BundleContext context) {
    fleet = Optional.ofNullable(context.getProperty(PORTS)).map(Path::of).map(Fleet::new);
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  synchronized void addProtocol(Protocol protocol) {
    protocols.add(protocol);
    offerPlugins();
  }

  synchronized void removeProtocol(Protocol protocol) {
    protocols.remove(protocol);
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  synchronized void addExtension(ProtocolExtension extension) {
    extensions.add(extension);
    offerPlugins();
  }

  synchronized void removeExtension(ProtocolExtension extension) {
    extensions.remove(extension);
  }

  @Deactivate
  synchronized void stop() {
    fleet.ifPresent(Fleet::close);
  }

  private void offerPlugins() {
    fleet.ifPresent(vehicles -> vehicles.startWith(new Plugins(protocols, extensions)));
  }
}
