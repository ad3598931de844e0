package navgate.receiver.internal;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

@ObjectClassDefinition(name = "Navgate gateway", description = "Settings that all receivers share")
@interface GatewayConfig {
  String PID = "navgate.gateway";

  @AttributeDefinition(
      required = false,
      description =
          "The earliest possible day, such as 2026-01-31. An earlier date from a receiver moves"
              + " forward by 1024 weeks. Empty means the day this release was built.")
  String notBefore() default "";

  @AttributeDefinition(description = "Write nothing to any receiver.")
  boolean readOnly() default false;

  @AttributeDefinition(description = "Allow commands that erase data or may cut a receiver off.")
  boolean allowDestructive() default false;

  @AttributeDefinition(
      required = false,
      description = "Globs of the ports that a remote change of settings may name.")
  String[] allowedPorts() default {};
}
