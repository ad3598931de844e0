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
import navgate.mqtt.internal.kapua.KapuaTopics;
import org.osgi.framework.BundleContext;

/**
 * What the MQTT settings come to.
 *
 * @param root the gateway's own topic
 * @param commands the filter that its requests arrive by
 * @param kapua whether it speaks Kura's wire format
 */
record UplinkSettings(String root, String commands, boolean kapua, ClientOptions options) {
  /** The directory that relative paths are under. */
  static Path directory(BundleContext context) {
    return Path.of(Objects.requireNonNullElse(context.getProperty("navgate.config"), ""));
  }

  static UplinkSettings of(MqttConfig config, Path directory) {
    return of(
        Map.of(
            "broker",
            String.join(",", config.broker()),
            "id",
            config.id(),
            "prefix",
            config.prefix(),
            "kapuaAccount",
            config.kapuaAccount(),
            "keepAlive",
            String.valueOf(config.keepAlive()),
            "ackTimeout",
            String.valueOf(config.ackTimeout()),
            "caFile",
            config.caFile(),
            "certFile",
            config.certFile(),
            "keyFile",
            config.keyFile(),
            "credentialsFile",
            config.credentialsFile()),
        directory);
  }

  /** From the text of every key, which is how a trial gets them. */
  static UplinkSettings of(Map<String, String> values, Path directory) {
    UnaryOperator<String> value = key -> values.getOrDefault(key, "");
    String id = value.apply("id");
    String gateway = id.isEmpty() ? HostName.get() : id;
    String account = value.apply("kapuaAccount");
    if (!account.isEmpty()) {
      KapuaTopics topics = KapuaTopics.of(account, gateway);
      ClientOptions.Will will = new ClientOptions.Will(topics.will(), "", false);
      return new UplinkSettings(
          topics.data(), topics.requests(), true, options(value, directory, topics.client(), will));
    }
    String root = value.apply("prefix") + "/" + gateway;
    ClientOptions.Will will = new ClientOptions.Will(root + "/status", "{\"online\":false}");
    return new UplinkSettings(
        root, root + "/cmd", false, options(value, directory, root.replace('/', '-'), will));
  }

  private static ClientOptions options(
      UnaryOperator<String> value, Path directory, String clientId, ClientOptions.Will will) {
    return new ClientOptions(
        Stream.of(value.apply("broker").split(",", -1))
            .map(uri -> BrokerAddress.parse(uri.strip()))
            .toList(),
        clientId,
        SecurityFiles.under(
            directory,
            value.apply("caFile"),
            value.apply("certFile"),
            value.apply("keyFile"),
            value.apply("credentialsFile")),
        Duration.ofSeconds(Long.parseLong(value.apply("keepAlive"))),
        Duration.ofSeconds(Long.parseLong(value.apply("ackTimeout"))),
        Optional.of(will));
  }
}
