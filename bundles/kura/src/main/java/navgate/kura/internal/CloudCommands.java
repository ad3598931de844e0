package navgate.kura.internal;

import java.time.Instant;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import navgate.api.command.CommandException;
import navgate.api.command.Reply;
import navgate.commands.Requests;
import navgate.commands.ResourceRequest;
import navgate.json.Json;
import org.eclipse.kura.KuraException;
import org.eclipse.kura.cloudconnection.message.KuraMessage;
import org.eclipse.kura.cloudconnection.request.RequestHandler;
import org.eclipse.kura.cloudconnection.request.RequestHandlerContext;
import org.eclipse.kura.cloudconnection.request.RequestHandlerRegistry;
import org.eclipse.kura.message.KuraPayload;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Offers the receivers' commands on each of Kura's cloud connections, under the rules of MQTT's.
 */
@Component(service = {})
public final class CloudCommands implements RequestHandler {
  private static final Logger LOG = LoggerFactory.getLogger("navgate.kura");
  private static final long TIMEOUT_SECONDS = 120;

  private final Requests requests;

  @Activate
  public CloudCommands(@Reference Requests requests) {
    this.requests = requests;
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addRegistry(RequestHandlerRegistry registry) {
    try {
      registry.registerRequestHandler(ResourceRequest.APP_ID, this);
    } catch (KuraException e) {
      LOG.warn("a cloud connection does not take Navgate's commands: {}", e.toString());
    }
  }

  void removeRegistry(RequestHandlerRegistry registry) {
    try {
      registry.unregister(ResourceRequest.APP_ID);
    } catch (KuraException e) {
      LOG.debug("the cloud connection is already gone", e);
    }
  }

  @Override
  public KuraMessage doExec(RequestHandlerContext context, KuraMessage request) {
    Map<String, Object> reply = answer(request);
    KuraPayload payload = new KuraPayload();
    payload.setTimestamp(Date.from(Instant.now()));
    payload.addMetric("response.code", ResourceRequest.responseCode(reply));
    payload.addMetric("status", String.valueOf(reply.get("status")));
    if (reply.get("error") instanceof String error) {
      payload.addMetric("response.exception.message", error);
    }
    payload.setBody(Json.bytes(reply));
    return new KuraMessage(payload);
  }

  private Map<String, Object> answer(KuraMessage request) {
    List<String> resources =
        request.getProperties().get("args") instanceof List<?> levels
            ? levels.stream().map(String::valueOf).toList()
            : List.of();
    String id =
        String.valueOf(
            Objects.requireNonNullElseGet(
                request.getPayload().getMetric("request.id"), UUID::randomUUID));
    byte[] body = Objects.requireNonNullElse(request.getPayload().getBody(), new byte[0]);
    try {
      CompletableFuture<Map<String, Object>> reply = new CompletableFuture<>();
      requests.handle(
          ResourceRequest.receiver(resources),
          ResourceRequest.json(id, resources, body),
          false,
          reply::complete);
      Reply late =
          Reply.Status.TIMEOUT.because(
              "it is still running; repeat the request with the same ID for its reply");
      return reply.completeOnTimeout(late.toPlain(), TIMEOUT_SECONDS, TimeUnit.SECONDS).join();
    } catch (CommandException e) {
      return e.reply().toPlain();
    }
  }
}
