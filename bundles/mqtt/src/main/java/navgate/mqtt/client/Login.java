package navgate.mqtt.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.eclipse.paho.client.mqttv3.MqttConnectOptions;

/** What a connection tells the broker first, in Paho's terms. */
final class Login {
  private Login() {}

  /** Reads the credentials file anew each time. */
  static MqttConnectOptions of(ClientOptions options, int willQos) throws BrokerException {
    MqttConnectOptions login = new MqttConnectOptions();
    login.setMqttVersion(MqttConnectOptions.MQTT_VERSION_3_1_1);
    login.setCleanSession(true);
    login.setKeepAliveInterval((int) options.keepAlive().toSeconds());
    options
        .will()
        .ifPresent(
            will ->
                login.setWill(
                    will.topic(), will.payload().getBytes(UTF_8), willQos, will.retained()));
    if (options.files().credentials().isPresent()) {
      Credentials credentials = Credentials.read(options.files().credentials().get());
      login.setUserName(credentials.user);
      if (!credentials.password.isEmpty()) {
        login.setPassword(credentials.password.toCharArray());
      }
    }
    return login;
  }
}
