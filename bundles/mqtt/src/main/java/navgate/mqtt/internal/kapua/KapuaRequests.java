package navgate.mqtt.internal.kapua;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import navgate.api.command.CommandException;
import navgate.commands.Requests;
import navgate.commands.ResourceRequest;
import navgate.json.Json;
import navgate.mqtt.Uplink;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Answers Kura's form of request. It exists only while the uplink has a Kapua account. */
@Component
public final class KapuaRequests {
  private static final Logger LOG = LoggerFactory.getLogger("mqtt");
  private static final Pattern TOPIC_LEVEL = Pattern.compile("[^/+#\\p{C}]{1,128}");
  private static final long BETWEEN_WARNINGS = TimeUnit.MINUTES.toNanos(1);

  private final Uplink uplink;
  private final Requests requests;
  private final KapuaTopics topics;
  private final String filter;
  private final Runnable unsubscribe;
  private long warnedAt = System.nanoTime() - BETWEEN_WARNINGS;

  @Activate
  public KapuaRequests(
      @Reference(target = "(&(kapuaAccount=*)(!(kapuaAccount=)))") Uplink uplink,
      @Reference Requests requests) {
    this.uplink = uplink;
    this.requests = requests;
    topics = KapuaTopics.ofData(uplink.root());
    filter = "/" + topics.requests();
    unsubscribe = uplink.subscribe(filter, this::arrived);
  }

  @Deactivate
  void deactivate() {
    unsubscribe.run();
  }

  private void arrived(String topic, byte[] message, boolean retained) {
    int verbAt = Math.min(filter.indexOf('#'), topic.length());
    List<String> levels = List.of(topic.substring(verbAt).split("/", -1));
    // An empty message is how a retained one is cleared.
    if (message.length == 0 || levels.get(0).equals("REPLY")) {
      return;
    }
    try {
      KuraPayload request = PayloadDecoder.decode(message);
      String id = topicLevel(request, "request.id");
      String replyTopic = "/" + topics.reply(topicLevel(request, "requester.client.id"), id);
      handle(
          id,
          levels,
          request.body().orElse(new byte[0]),
          retained,
          reply -> uplink.send(replyTopic, PayloadEncoder.encode(payload(reply))));
    } catch (MalformedPayloadException e) {
      warn(e);
    }
  }

  private void handle(
      String id,
      List<String> levels,
      byte[] body,
      boolean retained,
      Consumer<Map<String, Object>> reply) {
    List<String> resources = levels.subList(1, levels.size());
    try {
      if (!levels.get(0).equals("EXEC")) {
        throw CommandException.invalid("the only verb is EXEC");
      }
      requests.handle(
          ResourceRequest.receiver(resources),
          ResourceRequest.json(id, resources, body),
          retained,
          reply);
    } catch (CommandException e) {
      Map<String, Object> refusal = new LinkedHashMap<>();
      refusal.put("id", id);
      refusal.putAll(e.reply().toPlain());
      reply.accept(refusal);
    }
  }

  private static String topicLevel(KuraPayload request, String metric)
      throws MalformedPayloadException {
    if (request.metrics().get(metric) instanceof String text
        && TOPIC_LEVEL.matcher(text).matches()) {
      return text;
    }
    throw new MalformedPayloadException("its " + metric + " is missing, or not fit for a topic");
  }

  private static KuraPayload payload(Map<String, Object> reply) {
    Map<String, Object> metrics = new LinkedHashMap<>();
    int code = ResourceRequest.responseCode(reply);
    metrics.put("response.code", code);
    metrics.put("status", String.valueOf(reply.get("status")));
    if (code != 200 && reply.get("error") instanceof String reason) {
      metrics.put("response.exception.message", reason);
    }
    return new KuraPayload(
        OptionalLong.of(System.currentTimeMillis()),
        Optional.empty(),
        metrics,
        Optional.of(Json.bytes(reply)));
  }

  private synchronized void warn(MalformedPayloadException fault) {
    if (System.nanoTime() - warnedAt >= BETWEEN_WARNINGS) {
      warnedAt = System.nanoTime();
      LOG.warn("cannot answer a Kapua request: {}", fault.getMessage());
    }
  }
}
