package navgate.receiver.internal;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

@ObjectClassDefinition(name = "Navgate receiver", description = "A port with a receiver on it")
@interface ReceiverConfig {
  String PID = "navgate.receiver";

  @AttributeDefinition(description = "The serial device, best by its name under /dev/serial/by-id.")
  String port();
}
