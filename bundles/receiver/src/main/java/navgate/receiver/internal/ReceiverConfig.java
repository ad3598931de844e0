package navgate.receiver.internal;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;
import org.osgi.service.metatype.annotations.Option;

@ObjectClassDefinition(name = "Navgate receiver", description = "A port with a receiver on it")
@interface ReceiverConfig {
  String PID = "navgate.receiver";

  @AttributeDefinition(
      description =
          "The serial device, best by its name under /dev/serial/by-id; or a glob; or tcp://host:port.")
  String port();

  @AttributeDefinition(description = "The baud rate, or 0 to find it.")
  int baud() default 0;

  @AttributeDefinition(
      required = false,
      description = "8N1, 8E1, 8O1, 7E1, 7O1 or 7N2. Empty means that it is found.")
  String framing() default "";

  @AttributeDefinition(
      required = false,
      description = "The only protocol to accept. Empty means any.")
  String protocol() default "";

  @AttributeDefinition(description = "Write nothing to this receiver.")
  boolean readOnly() default false;

  @AttributeDefinition(
      required = false,
      description = "The firmware family, if it is not to be recognised.",
      options = {
        @Option(label = "recognise", value = ""),
        @Option(value = "sirf-gsw"),
        @Option(value = "ublox-ms1"),
        @Option(value = "ublox-tim"),
        @Option(value = "axiom"),
        @Option(value = "rockwell")
      })
  String dialect() default "";

  @AttributeDefinition(
      required = false,
      description = "The local datum that the receiver is set to, if its messages do not say.")
  String datum() default "";

  @AttributeDefinition(
      required = false,
      description = "The IDs or names of messages to publish field by field.")
  String[] messages() default {};

  @AttributeDefinition(
      required = false,
      description = "A second port on which the receiver takes RTCM corrections.")
  String correctionsPort() default "";

  @AttributeDefinition(
      min = "300",
      max = "921600",
      description = "The baud rate of that port, 300 to 921600.")
  int correctionsBaud() default 9600;
}
