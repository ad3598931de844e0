package navgate.mqtt.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import navgate.api.message.Message;
import navgate.api.report.Event;
import navgate.api.report.History;
import navgate.api.report.Position;
import navgate.api.report.Report;
import navgate.api.report.ReportConsumer;
import navgate.json.Json;
import navgate.json.ReportJson;
import navgate.mqtt.Uplink;
import org.eclipse.paho.client.mqttv3.MqttException;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.metatype.annotations.Designate;

/** Publishes every report under the gateway's topic. */
@Component(
    immediate = true,
    configurationPid = MqttConfig.PID,
    configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = MqttConfig.class)
public final class MqttPublisher implements ReportConsumer, Uplink {
  private final String version;
  private final String boot =
      HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong(), 12);
  private final long startedAt = System.nanoTime();
  private final Connection connection;
  private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
  private final List<ScheduledFuture<?>> tasks;
  private final Map<String, byte[]> retained = new LinkedHashMap<>();
  private final Map<String, Long> sequences = new HashMap<>();
  private long drops;

  @Activate
  public MqttPublisher(BundleContext context, MqttConfig config) throws MqttException {
    version = context.getBundle().getVersion().toString();
    String id = config.id().isEmpty() ? HostName.get() : config.id();
    connection = new Connection(config.broker(), config.prefix() + "/" + id);
    int interval = config.statusInterval();
    tasks =
        List.of(
            timer.scheduleWithFixedDelay(this::stayConnected, 0, 1, TimeUnit.SECONDS),
            timer.scheduleWithFixedDelay(
                this::publishStatus, interval, interval, TimeUnit.SECONDS));
  }

  @Deactivate
  void deactivate() {
    tasks.forEach(task -> task.cancel(true));
    timer.shutdownNow();
    connection.close();
  }

  @Override
  public synchronized void accept(String receiver, Report report) {
    String topic = (receiver.equals(GATEWAY) ? "" : receiver + "/") + report.type();
    Map<String, Object> identity = new LinkedHashMap<>();
    if (report instanceof Position) {
      identity.put("boot", boot);
      identity.put("seq", sequences.merge(receiver, 1L, Long::sum));
    }
    byte[] payload = ReportJson.bytes(report, identity);
    boolean retain =
        !(report instanceof Event || report instanceof Message || report instanceof History);
    boolean repeated = retain && Arrays.equals(retained.put(topic, payload), payload);
    if (!repeated && !connection.publish(topic, payload, retain) && report instanceof Position) {
      drops++;
    }
  }

  @Override
  public String root() {
    return connection.root();
  }

  @Override
  public synchronized void retain(String topic, byte[] payload) {
    retained.put(topic, payload);
    connection.publish(topic, payload, true);
  }

  @Override
  public void send(String topic, byte[] payload) {
    connection.publish(topic, payload, false);
  }

  @Override
  public Runnable subscribe(String filter, Listener listener) {
    return connection.subscribe(filter, listener);
  }

  private void stayConnected() {
    if (connection.establish()) {
      publishStatus();
      synchronized (this) {
        retained.forEach((topic, payload) -> connection.publish(topic, payload, true));
      }
    }
  }

  private synchronized void publishStatus() {
    Map<String, Object> status = new LinkedHashMap<>();
    status.put("online", true);
    status.put("version", version);
    status.put("boot", boot);
    status.put("uptime", TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - startedAt));
    status.put("drops", drops);
    connection.publish("status", Json.bytes(status), true);
  }
}
