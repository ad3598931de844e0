package navgate.dashboard.internal;

import java.io.IOException;
import java.util.Map;
import navgate.api.report.ReportConsumer;
import navgate.api.settings.ListenAddress;
import navgate.mqtt.BrokerAccess;
import navgate.mqtt.Uplink;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;

/**
 * The running dashboard: the server, its connection to the broker, and its view of the receivers.
 */
final class Site {
  private final WebServer server;
  private final FleetApi api;
  private final ServiceRegistration<?> consumer;

  Site(BundleContext context, HttpConfig config, BrokerAccess broker, Uplink uplink)
      throws IOException {
    server =
        new WebServer(
            ListenAddress.parse(config.listen()), new Guard(config.token()), config.tiles());
    api = new FleetApi(broker, config);
    Vitals vitals = new Vitals();
    consumer = context.registerService(ReportConsumer.class, vitals, null);
    server.start(
        Map.of(
            "GET /api/updates", (query, body) -> api.updates(query),
            "POST /api/command", (query, body) -> api.command(body),
            "GET /health", (query, body) -> vitals.health(uplink.isConnected()),
            "GET /metrics",
                (query, body) -> vitals.metrics(uplink.isConnected(), api.ownStatus())));
  }

  void stop() {
    server.close();
    consumer.unregister();
    api.close();
  }
}
