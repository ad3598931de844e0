package navgate.mqtt.internal;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import navgate.mqtt.BrokerAccess;
import navgate.mqtt.Uplink;
import navgate.mqtt.client.BrokerClient;
import navgate.mqtt.client.ClientOptions;
import navgate.mqtt.internal.kapua.KapuaDevice;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.metatype.annotations.Designate;

/** The gateway's connection to its broker. */
@Component(
    immediate = true,
    configurationPid = MqttConfig.PID,
    configurationPolicy = ConfigurationPolicy.REQUIRE)
@Designate(ocd = MqttConfig.class)
public final class MqttUplink implements Uplink, BrokerAccess {
  private final ClientOptions options;
  private final String root;
  private final BrokerClient client;
  private final Redelivery redelivery;
  private final @Nullable KapuaDevice kapua;

  @Activate
  public MqttUplink(BundleContext context, MqttConfig config) {
    UplinkSettings settings = UplinkSettings.of(config, UplinkSettings.directory(context));
    root = settings.root();
    options = settings.options();
    client = new BrokerClient(options);
    if (settings.kapua()) {
      kapua =
          new KapuaDevice(
              root, context.getBundle().getVersion().toString(), this::publishUnretained);
      client.whenConnected(kapua::announceBirth);
    } else {
      kapua = null;
    }
    redelivery =
        new Redelivery(
            this::publish,
            client::isConnected,
            CompletableFuture.delayedExecutor(1, TimeUnit.SECONDS, Runnable::run));
    client.whenConnected(redelivery::reconnected);
    client.start();
  }

  @Deactivate
  void deactivate() {
    if (kapua != null) {
      kapua.announceDeparture();
    }
    client.close();
  }

  @Override
  public String root() {
    return root;
  }

  @Override
  public ClientOptions visitor(String name) {
    return ClientOptions.visitor(name, options.brokers(), options.files());
  }

  @Override
  public boolean isConnected() {
    return client.isConnected();
  }

  @Override
  public CompletableFuture<Void> publish(String topic, byte[] payload, boolean retained) {
    try {
      return kapua == null || topic.startsWith("/")
          ? client.publish(absolute(topic), payload, retained)
          : kapua.publish(topic, payload);
    } catch (IllegalArgumentException e) {
      return CompletableFuture.failedFuture(e);
    }
  }

  @Override
  public void retain(String topic, byte[] payload) {
    redelivery.retain(topic, payload);
  }

  @Override
  public void send(String topic, byte[] payload) {
    redelivery.send(topic, payload);
  }

  /** The listener gets topics in the form of its filter: relative, or with a leading slash. */
  @Override
  public Runnable subscribe(String filter, Listener listener) {
    if (kapua != null && !filter.startsWith("/")) {
      // Kapua's data topics only go up. Its requests arrive by KapuaRequests.
      return () -> {};
    }
    return client.subscribe(
        absolute(filter),
        (topic, payload, retained) -> {
          boolean relative = !filter.startsWith("/") && topic.startsWith(root + "/");
          listener.arrived(
              relative ? topic.substring(root.length() + 1) : "/" + topic, payload, retained);
        });
  }

  @Override
  public Runnable whenConnected(Runnable callback) {
    return client.whenConnected(callback);
  }

  private CompletableFuture<Void> publishUnretained(String topic, byte[] payload) {
    return client.publish(topic, payload, false);
  }

  private String absolute(String topic) {
    return topic.startsWith("/") ? topic.substring(1) : root + "/" + topic;
  }
}
