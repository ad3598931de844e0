package navgate.receiver.internal;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

@ObjectClassDefinition(name = "Navgate receiver", description = "A port with a receiver on it")
@interface ReceiverConfig {
  String PID = "navgate.receiver";

  @AttributeDefinition(description = "The serial device, best by its name under /dev/serial/by-id.")
  String port();

  @AttributeDefinition(
      required = false,
      description =
          "The firmware family: sirf-gsw, ublox-ms1, ublox-tim or axiom. Empty means that it is recognised.")
  String dialect() default "";

  @AttributeDefinition(
      required = false,
      description = "The local datum that the receiver is set to, if its messages do not say.")
  String datum() default "";

  @AttributeDefinition(
      required = false,
      description = "The IDs or names of messages to publish field by field.")
  String[] messages() default {};
}
