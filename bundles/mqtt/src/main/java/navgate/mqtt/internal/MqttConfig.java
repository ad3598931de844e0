package navgate.mqtt.internal;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

@ObjectClassDefinition(name = "Navgate MQTT", description = "The connection to the broker")
@interface MqttConfig {
  String PID = "navgate.mqtt";

  @AttributeDefinition(description = "The broker's URI, and then those to fall back on.")
  String[] broker() default {"tcp://localhost:1883"};

  @AttributeDefinition(
      required = false,
      description = "This gateway's ID, unique in the fleet. Empty means the host name.")
  String id() default "";

  @AttributeDefinition(description = "The topic levels before the gateway's ID.")
  String prefix() default "navgate";

  @AttributeDefinition(
      required = false,
      description =
          "An Eclipse Kapua account to report to, in Kura's wire format. Empty means off.")
  String kapuaAccount() default "";

  @AttributeDefinition(
      min = "5",
      max = "3600",
      description = "Seconds of silence before the broker is pinged, 5 to 3600.")
  int keepAlive() default 30;

  @AttributeDefinition(
      min = "1",
      max = "600",
      description = "Seconds without an acknowledgement before reconnecting, 1 to 600.")
  int ackTimeout() default 20;

  @AttributeDefinition(
      required = false,
      description = "A PEM file of the CAs to trust. Empty means those of the Java runtime.")
  String caFile() default "";

  @AttributeDefinition(
      required = false,
      description = "A PEM file with this gateway's certificate and its chain.")
  String certFile() default "";

  @AttributeDefinition(
      required = false,
      description = "A PEM file with the certificate's key. Empty means that certFile has it.")
  String keyFile() default "";

  @AttributeDefinition(required = false, description = "A file that holds user:password.")
  String credentialsFile() default "";
}
