package navgate.receiver.internal;

import static org.osgi.service.component.annotations.ReferenceCardinality.MULTIPLE;
import static org.osgi.service.component.annotations.ReferencePolicy.DYNAMIC;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import navgate.api.command.Receivers;
import navgate.api.command.Reply;
import navgate.api.port.LineSettings;
import navgate.api.port.Port;
import navgate.api.port.PortException;
import navgate.api.port.PortProvider;
import navgate.api.protocol.Protocol;
import navgate.api.protocol.ProtocolExtension;
import navgate.api.report.Event;
import navgate.api.report.Report;
import navgate.api.report.ReportConsumer;
import navgate.stream.DatePolicy;
import navgate.stream.FixClock;
import navgate.stream.Plugins;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/** The whiteboard: gathers protocols, ports and consumers as they come and go. */
@Component(
    service = {Gateway.class, Receivers.class},
    configurationPid = GatewayConfig.PID,
    configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = GatewayConfig.class)
public final class Gateway implements Surroundings, Receivers {
  private static final String DATA = "navgate.data";

  private final InstalledPlugins plugins = new InstalledPlugins();
  private final Dispatcher dispatcher = new Dispatcher();
  private final List<PortProvider> providers = new CopyOnWriteArrayList<>();
  final Roster roster = new Roster(this, dispatcher::forget);
  private final Path dataDirectory;
  private final FixClock clock = new FixClock();
  private final String buildDate;
  private final GatewayConfig config;

  @Activate
  public Gateway(BundleContext context, GatewayConfig config, Map<String, Object> properties) {
    buildDate = context.getBundle().getHeaders("").get("Navgate-Build-Date");
    this.config = config;
    // Under Kura there is no launcher, and the directory comes with the configuration.
    Object data = properties.getOrDefault(DATA, context.getProperty(DATA));
    dataDirectory = data != null ? Path.of(data.toString()) : context.getDataFile("").toPath();
  }

  @Override
  public boolean isReadOnly(String port) {
    return config.readOnly() || roster.hasReadOnlyOn(port);
  }

  @Override
  public boolean allowsDestructive() {
    return config.allowDestructive();
  }

  @Override
  public Path dataDirectory() {
    return dataDirectory;
  }

  @Override
  public CompletableFuture<Reply> submit(
      String receiver, String command, Map<String, Object> arguments, Optional<Instant> expires) {
    return roster
        .find(receiver)
        .map(found -> found.desk.submit(command, arguments, expires))
        .orElseGet(
            () ->
                CompletableFuture.completedFuture(
                    Reply.Status.INVALID.because(
                        "there is no such receiver; there are " + roster.names())));
  }

  @Override
  public void corrections(String receiver, byte[] rtcm) {
    roster.find(receiver).ifPresent(found -> found.corrections.add(rtcm));
  }

  /** An event about a receiver that does not exist is the gateway's. */
  @Override
  public void publish(String receiver, Event event) {
    dispatcher.publish(
        roster.find(receiver).isPresent() ? receiver : ReportConsumer.GATEWAY, event);
  }

  @Override
  public Optional<Duration> clockSkew() {
    return clock.skew();
  }

  @Override
  public Instant now() {
    return clock.now();
  }

  @Override
  public Optional<Reply> refusalIfExpired(Optional<Instant> expires) {
    return Receivers.super.refusalIfExpired(expires);
  }

  @Override
  public Plugins plugins() {
    return plugins.snapshot();
  }

  @Override
  public Port open(String address, LineSettings line) throws PortException {
    for (PortProvider provider : providers) {
      if (provider.handles(address)) {
        return provider.open(address, line);
      }
    }
    throw PortException.unusable("no installed bundle can open " + address);
  }

  @Override
  public DatePolicy dates() {
    String configured = config.notBefore();
    return DatePolicy.notBefore(LocalDate.parse(configured.isEmpty() ? buildDate : configured));
  }

  @Override
  public void publish(String receiver, Report report) {
    clock.observe(report);
    dispatcher.publish(receiver, report);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addProtocol(Protocol protocol) {
    plugins.add(protocol);
  }

  void removeProtocol(Protocol protocol) {
    plugins.remove(protocol);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addExtension(ProtocolExtension extension) {
    plugins.add(extension);
  }

  void removeExtension(ProtocolExtension extension) {
    plugins.remove(extension);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addPortProvider(PortProvider provider) {
    providers.add(provider);
  }

  void removePortProvider(PortProvider provider) {
    providers.remove(provider);
  }

  @Reference(cardinality = MULTIPLE, policy = DYNAMIC)
  void addConsumer(ReportConsumer consumer) {
    dispatcher.add(consumer);
  }

  void removeConsumer(ReportConsumer consumer) {
    dispatcher.remove(consumer);
  }
}
