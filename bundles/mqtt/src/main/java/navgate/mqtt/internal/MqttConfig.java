package navgate.mqtt.internal;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

@ObjectClassDefinition(name = "Navgate MQTT", description = "The broker, and what is sent to it")
@interface MqttConfig {
  String PID = "navgate.mqtt";

  @AttributeDefinition(description = "The broker's URI.")
  String broker() default "tcp://localhost:1883";

  @AttributeDefinition(
      required = false,
      description = "This gateway's ID, unique in the fleet. Empty means the host name.")
  String id() default "";

  @AttributeDefinition(description = "The topic levels before the gateway's ID.")
  String prefix() default "navgate";

  @AttributeDefinition(
      min = "1",
      max = "86400",
      description = "Seconds between status messages, 1 to 86400.")
  int statusInterval() default 60;
}
