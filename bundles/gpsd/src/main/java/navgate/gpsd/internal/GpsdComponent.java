package navgate.gpsd.internal;

import java.io.IOException;
import java.time.InstantSource;
import navgate.api.report.ReportConsumer;
import navgate.api.settings.ListenAddress;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.metatype.annotations.Designate;
import org.slf4j.LoggerFactory;

/** Runs the server if it has an address. It is a consumer only then, as each one costs a thread. */
@Component(
    immediate = true,
    configurationPid = GpsdConfig.PID,
    configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = GpsdConfig.class)
public final class GpsdComponent {
  private final Runnable stop;

  @Activate
  public GpsdComponent(BundleContext context, GpsdConfig config) throws IOException {
    stop = config.listen().isEmpty() ? () -> {} : serve(context, config.listen());
  }

  @Deactivate
  void deactivate() {
    stop.run();
  }

  private static Runnable serve(BundleContext context, String listen) throws IOException {
    Server server =
        new Server(
            new Listener(ListenAddress.parse(listen), LoggerFactory.getLogger(Server.class)::error),
            new Conversations(context.getBundle().getVersion().toString(), InstantSource.system()),
            System::nanoTime);
    ServiceRegistration<ReportConsumer> consumer =
        context.registerService(ReportConsumer.class, server, null);
    server.start();
    return () -> {
      server.close();
      consumer.unregister();
    };
  }
}
