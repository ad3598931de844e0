package navgate.gpsd.internal;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

@ObjectClassDefinition(name = "Navgate gpsd", description = "A socket for gpsd's clients")
@interface GpsdConfig {
  String PID = "navgate.gpsd";

  @AttributeDefinition(
      required = false,
      description = "HOST:PORT to serve gpsd's protocol on. Empty means off.")
  String listen() default "";
}
