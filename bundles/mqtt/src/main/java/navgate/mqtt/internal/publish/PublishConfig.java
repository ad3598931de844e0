package navgate.mqtt.internal.publish;

import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

@ObjectClassDefinition(
    name = "Navgate publishing",
    description = "What is sent, and how it is kept until it arrives")
@interface PublishConfig {
  String PID = "navgate.publish";

  @AttributeDefinition(
      min = "1",
      max = "86400",
      description = "Seconds between status messages, 1 to 86400.")
  int statusInterval() default 60;

  @AttributeDefinition(
      min = "0",
      max = "86400",
      description = "The least seconds between sky views, 0 to 86400.")
  int skyInterval() default 10;

  @AttributeDefinition(
      min = "0",
      max = "86400",
      description = "Report a position after this many seconds, 0 to 86400; 0 is off.")
  double reportInterval() default 0;

  @AttributeDefinition(
      min = "0",
      max = "1000000",
      description = "Report a position after this many metres, 0 to 1000000; 0 is off.")
  double reportDistance() default 0;

  @AttributeDefinition(
      min = "0",
      max = "180",
      description = "Report a position after a turn of this many degrees, 0 to 180; 0 is off.")
  double reportTurn() default 0;

  @AttributeDefinition(
      min = "0",
      max = "86400",
      description =
          "Seconds between positions while parked or without a fix, 0 to 86400; 0 is off.")
  int parkedInterval() default 0;

  @AttributeDefinition(
      min = "1",
      max = "3600",
      description = "The most seconds of reports that a power cut may lose, 1 to 3600.")
  int maxLoss() default 5;

  @AttributeDefinition(
      min = "1",
      max = "100000",
      description = "The most that the outbox takes on disk, 1 to 100000.")
  int outboxMegabytes() default 400;

  @AttributeDefinition(
      required = false,
      description = "Home Assistant's discovery prefix, usually homeassistant; empty is off.")
  String homeAssistantPrefix() default "";

  @AttributeDefinition(description = "Also publish positions as OwnTracks locations.")
  boolean ownTracks() default false;
}
