package navgate.commands.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import navgate.api.command.CommandException;
import navgate.api.command.Receivers;
import navgate.api.command.Reply;
import navgate.api.report.Event;
import navgate.api.report.ReportConsumer;
import navgate.api.report.UtcTime;
import navgate.api.settings.Names;
import navgate.commands.Requests;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Admits each request, sees that it runs at most once, and records what became of it. */
final class Switchboard implements Requests {
  private static final Logger LOG = LoggerFactory.getLogger("commands");
  private static final int PER_SECOND = 20;
  private static final int BURST = 200;

  private final Receivers receivers;
  private final GatewayDesk desk;
  private final Journal journal;
  private final Executor clerk;
  private final Executor gatewayWorker;
  private final RateLimit rate;

  /** Only the clerk touches this, and it alone waits for the disk. */
  private final Map<String, CompletableFuture<Map<String, Object>>> running = new HashMap<>();

  Switchboard(
      Receivers receivers,
      GatewayDesk desk,
      Journal journal,
      Executor clerk,
      Executor gatewayWorker,
      LongSupplier nanos) {
    this.receivers = receivers;
    this.desk = desk;
    this.journal = journal;
    this.clerk = clerk;
    this.gatewayWorker = gatewayWorker;
    rate = new RateLimit(PER_SECOND, BURST, nanos);
  }

  @Override
  public void handle(
      String receiver, byte[] json, boolean retained, Consumer<Map<String, Object>> reply) {
    if (!rate.allows()) {
      reply.accept(
          withId(
              Request.idIn(json),
              Reply.Status.DENIED.because("over " + PER_SECOND + " requests a second").toPlain()));
      return;
    }
    try {
      Request request = Request.parse(json);
      if (retained) {
        throw CommandException.invalid(
            "a retained request is never run; publish it without the retain flag");
      }
      CompletableFuture<?> unused =
          CompletableFuture.completedFuture(request)
              .thenComposeAsync(admitted -> admit(receiver, admitted), clerk)
              .exceptionally(e -> Reply.Status.TIMEOUT.because("the gateway is stopping").toPlain())
              .thenAccept(answer -> reply.accept(withId(Optional.of(request.id()), answer)));
    } catch (CommandException e) {
      log(receiver, Request.idIn(json), Optional.empty(), e.reply());
      reply.accept(withId(Request.idIn(json), e.reply().toPlain()));
    }
  }

  private CompletableFuture<Map<String, Object>> admit(String receiver, Request request) {
    String key = receiver + "/" + request.id();
    CompletableFuture<Map<String, Object>> first = running.get(key);
    if (first != null) {
      return first;
    }
    Optional<Map<String, Object>> earlier = journal.replyTo(key);
    if (earlier.isPresent()) {
      return CompletableFuture.completedFuture(earlier.get());
    }
    journal.started(key);
    CompletableFuture<Map<String, Object>> answer = new CompletableFuture<>();
    running.put(key, answer);
    return run(receiver, request)
        .thenComposeAsync(
            reply -> {
              journal.answered(key, reply.toPlain());
              running.remove(key);
              log(receiver, Optional.of(request.id()), Optional.of(request.command()), reply);
              answer.complete(reply.toPlain());
              return answer;
            },
            clerk);
  }

  private CompletableFuture<Reply> run(String receiver, Request request) {
    Optional<Reply> expired = receivers.refusalIfExpired(request.expires());
    if (expired.isPresent()) {
      return CompletableFuture.completedFuture(expired.get());
    }
    if (!receiver.equals(ReportConsumer.GATEWAY)) {
      return receivers.submit(receiver, request.command(), request.arguments(), request.expires());
    }
    try {
      return CompletableFuture.supplyAsync(
          () -> receivers.refusalIfExpired(request.expires()).orElseGet(() -> desk.run(request)),
          gatewayWorker);
    } catch (RejectedExecutionException e) {
      return CompletableFuture.completedFuture(
          Reply.Status.DENIED.because("too many gateway commands are waiting"));
    }
  }

  /** Arguments are left out, since they may hold secrets. */
  private void log(String receiver, Optional<Object> id, Optional<String> command, Reply reply) {
    Map<String, Object> details = new HashMap<>(withId(id, reply.toPlain()));
    details.remove("result");
    command.ifPresent(name -> details.put("command", name));
    LOG.info(
        "{}: {} {}",
        receiver.isEmpty() ? "gateway" : Names.from(receiver),
        command.orElse("a request was"),
        reply.status());
    receivers.publish(
        receiver, new Event("command", Optional.of(UtcTime.of(receivers.now())), details));
  }

  private static Map<String, Object> withId(Optional<Object> id, Map<String, Object> reply) {
    Map<String, Object> whole = new LinkedHashMap<>();
    id.ifPresent(value -> whole.put("id", value));
    whole.putAll(reply);
    return whole;
  }
}
