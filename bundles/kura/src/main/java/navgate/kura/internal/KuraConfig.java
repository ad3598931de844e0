package navgate.kura.internal;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** Kura wants the definition's ID to be the PID, and reads a comma in a default as a separator. */
@ObjectClassDefinition(
    id = KuraConfig.PID,
    name = "Navgate",
    description = "GPS receivers of any protocol and baud rate")
@interface KuraConfig {
  String PID = "navgate.kura";

  @AttributeDefinition(
      name = "Receivers",
      required = false,
      description =
          "NAME=PATH for each receiver, separated by spaces. Pin what you know by adding ;baud=4800, ;protocol=nmea, ;dialect=ublox-tim or ;datum=tokyo-japan.")
  String receivers() default "";

  @AttributeDefinition(
      name = "Follow",
      required = false,
      description = "The receiver that the position service reports. Empty means the best fix.")
  String follow() default "";

  @AttributeDefinition(
      name = "Cloud publisher",
      description = "The publisher that positions are sent through.")
  String CloudPublisher_target() default "(kura.service.pid=changeme)";

  @AttributeDefinition(
      name = "Publish interval",
      min = "0",
      max = "86400",
      description =
          "Seconds between a receiver's messages; 0 sends every position. Changes of fix, antenna and link always go.")
  int publishInterval() default 10;

  @AttributeDefinition(name = "Read-only", description = "Write nothing to any receiver.")
  boolean readOnly() default false;

  @AttributeDefinition(
      name = "Allow destructive commands",
      description = "Allow commands that erase data or may cut a receiver off.")
  boolean allowDestructive() default false;

  @AttributeDefinition(
      name = "Earliest day",
      required = false,
      description =
          "Such as 2026-01-31. An earlier date moves forward by 1024 weeks. Empty means the day this release was built.")
  String notBefore() default "";

  @AttributeDefinition(
      name = "Data directory",
      description = "For what must outlast a restart: baud rates, profiles and request IDs.")
  String dataDirectory() default "/opt/eclipse/kura/data/navgate";
}
