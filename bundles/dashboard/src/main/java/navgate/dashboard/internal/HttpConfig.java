package navgate.dashboard.internal;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.AttributeType;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

@ObjectClassDefinition(name = "Navgate dashboard", description = "The web page, health and metrics")
@interface HttpConfig {
  String PID = "navgate.http";

  @AttributeDefinition(required = false, description = "HOST:PORT to listen on. Empty means off.")
  String listen() default "";

  @AttributeDefinition(
      required = false,
      type = AttributeType.PASSWORD,
      description = "What clients must send as a bearer token. Needed on any address but loopback.")
  String token() default "";

  @AttributeDefinition(
      required = false,
      description = "A map tile URL with {z}, {x} and {y}. Empty means no tiles.")
  String tiles() default "";

  @AttributeDefinition(
      required = false,
      description = "The credit that the tiles' licence asks for.")
  String tilesAttribution() default "";
}
