package navgate.mqtt.internal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import navgate.mqtt.client.BrokerAddress;
import navgate.mqtt.client.ClientOptions;
import navgate.mqtt.client.SecurityFiles;
import org.osgi.framework.BundleContext;

/** What the MQTT settings come to: the gateway's own topic, and how it connects. */
record UplinkSettings(String root, ClientOptions options) {
  /** The directory that relative paths are under. */
  static Path directory(BundleContext context) {
    return Path.of(Objects.requireNonNullElse(context.getProperty("navgate.config"), ""));
  }

  static UplinkSettings of(MqttConfig config, Path directory) {
    return of(
        Map.of(
            "broker", String.join(",", config.broker()),
            "id", config.id(),
            "prefix", config.prefix(),
            "keepAlive", String.valueOf(config.keepAlive()),
            "ackTimeout", String.valueOf(config.ackTimeout()),
            "caFile", config.caFile(),
            "certFile", config.certFile(),
            "keyFile", config.keyFile(),
            "credentialsFile", config.credentialsFile()),
        directory);
  }

  /** From the text of every key, which is how a trial gets them. */
  static UplinkSettings of(Map<String, String> values, Path directory) {
    UnaryOperator<String> value = key -> values.getOrDefault(key, "");
    String id = value.apply("id");
    String root = value.apply("prefix") + "/" + (id.isEmpty() ? HostName.get() : id);
    return new UplinkSettings(
        root,
        new ClientOptions(
            Stream.of(value.apply("broker").split(",", -1))
                .map(uri -> BrokerAddress.parse(uri.strip()))
                .toList(),
            root.replace('/', '-'),
            SecurityFiles.under(
                directory,
                value.apply("caFile"),
                value.apply("certFile"),
                value.apply("keyFile"),
                value.apply("credentialsFile")),
            Duration.ofSeconds(Long.parseLong(value.apply("keepAlive"))),
            Duration.ofSeconds(Long.parseLong(value.apply("ackTimeout"))),
            Optional.of(new ClientOptions.Will(root + "/status", "{\"online\":false}"))));
  }
}
