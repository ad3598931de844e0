package navgate.broker.internal;

import java.io.IOException;
import java.util.Optional;
import navgate.broker.EmbeddedBroker;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs the broker if the framework property {@value #PORT} is set. */
@Component
public final class DemoBroker {
  private static final String PORT = "navgate.demo.brokerPort";
  private static final Logger LOG = LoggerFactory.getLogger(DemoBroker.class);

  private final Optional<EmbeddedBroker> broker;

  @Activate
  public DemoBroker(BundleContext context) {
    broker = Optional.ofNullable(context.getProperty(PORT)).flatMap(DemoBroker::start);
  }

  private static Optional<EmbeddedBroker> start(String port) {
    try {
      return Optional.of(EmbeddedBroker.start(Integer.parseInt(port)));
    } catch (NumberFormatException e) {
      LOG.error("{} must be a port number, not \"{}\"", PORT, port);
    } catch (IOException e) {
      LOG.error("{}", e.getMessage());
    }
    return Optional.empty();
  }

  @Deactivate
  void stop() {
    broker.ifPresent(EmbeddedBroker::close);
  }
}
