package navgate.mqtt.internal.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import navgate.mqtt.Uplink;

/** Keeps the latest payload of each topic, all of which must be retained. */
final class RecordingUplink implements Uplink {
  final Map<String, String> published = new LinkedHashMap<>();
  final Map<String, Listener> listeners = new HashMap<>();
  private final List<Runnable> callbacks = new ArrayList<>();
  private final String root;
  private boolean connected;

  RecordingUplink(String root) {
    this.root = root;
  }

  void connect() {
    connected = true;
    callbacks.forEach(Runnable::run);
  }

  void deliver(String topic, String payload, boolean retained) {
    Objects.requireNonNull(listeners.get(topic)).arrived(topic, payload.getBytes(UTF_8), retained);
  }

  @Override
  public String root() {
    return root;
  }

  @Override
  public boolean isConnected() {
    return connected;
  }

  @Override
  public CompletableFuture<Void> publish(String topic, byte[] payload, boolean retained) {
    assertThat(retained).isTrue();
    published.put(topic, new String(payload, UTF_8));
    return CompletableFuture.allOf();
  }

  @Override
  public void retain(String topic, byte[] payload) {
    throw new AssertionError("it would outlast the integration");
  }

  @Override
  public void send(String topic, byte[] payload) {
    throw new AssertionError("it would push replies out of the queue");
  }

  @Override
  public Runnable subscribe(String filter, Listener listener) {
    listeners.put(filter, listener);
    return () -> listeners.remove(filter);
  }

  @Override
  public Runnable whenConnected(Runnable callback) {
    callbacks.add(callback);
    return () -> callbacks.remove(callback);
  }
}
