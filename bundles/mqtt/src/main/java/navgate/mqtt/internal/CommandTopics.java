package navgate.mqtt.internal;

import java.util.List;
import java.util.stream.Stream;
import navgate.api.command.Receivers;
import navgate.api.report.ReportConsumer;
import navgate.api.settings.Names;
import navgate.commands.Requests;
import navgate.json.Json;
import navgate.mqtt.Uplink;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Connects the {@code cmd} and {@code rtcm} topics to the gateway. */
@Component
public final class CommandTopics {
  private final Uplink uplink;
  private final Requests requests;
  private final Receivers receivers;
  private final List<Runnable> subscriptions;

  @Activate
  public CommandTopics(
      @Reference Uplink uplink, @Reference Requests requests, @Reference Receivers receivers) {
    this.uplink = uplink;
    this.requests = requests;
    this.receivers = receivers;
    subscriptions =
        Stream.of("cmd", "+/cmd", "+/rtcm")
            .map(filter -> uplink.subscribe(filter, this::arrived))
            .toList();
  }

  @Deactivate
  void deactivate() {
    subscriptions.forEach(Runnable::run);
  }

  private void arrived(String topic, byte[] payload, boolean retained) {
    int slash = topic.lastIndexOf('/');
    String receiver = slash < 0 ? ReportConsumer.GATEWAY : topic.substring(0, slash);
    // An empty message is how a retained one is cleared.
    if (payload.length == 0 || (slash >= 0 && Names.objection(receiver).isPresent())) {
      return;
    }
    if (topic.endsWith("cmd")) {
      String replyTopic = topic.substring(0, slash + 1) + "reply";
      requests.handle(
          receiver, payload, retained, reply -> uplink.send(replyTopic, Json.bytes(reply)));
    } else if (!retained) {
      receivers.corrections(receiver, payload);
    }
  }
}
