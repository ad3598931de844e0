package navgate.cli.operator;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import navgate.cli.Failure;
import navgate.cli.WrongUsage;
import navgate.json.Json;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that name several gateways, and the way to do one thing on each. */
final class Fleet {
  /** Each has a connection of its own, with four threads. */
  private static final int AT_ONCE = 16;

  interface Operation {
    GatewayReply runOn(String gateway, ResumingClient client) throws Failure, InterruptedException;
  }

  @Option(
      names = "--gateway",
      paramLabel = "ID",
      required = true,
      split = ",",
      description = "A gateway. Repeat it, or separate IDs with commas.")
  private Set<String> gateways = new LinkedHashSet<>();

  @Mixin private BrokerOptions options = new BrokerOptions();

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description =
          "How long to keep trying a gateway that stops answering. Default: ${DEFAULT-VALUE}.")
  private int timeout = 120;

  int size() {
    return gateways.size();
  }

  void check() {
    if (timeout < 1) {
      throw new WrongUsage("--timeout must be at least 1");
    }
    if (gateways.isEmpty()) {
      throw new WrongUsage("--gateway needs an ID");
    }
    gateways.forEach(options::root);
    options.client();
  }

  int run(Operation operation) throws InterruptedException {
    return run(operation, reply -> List.of(reply.toPlain()), ProgressBar.hidden());
  }

  /**
   * Prints each gateway's outcome as it comes, and returns the exit status.
   *
   * @param lines what to print for a confirmed reply
   */
  int run(
      Operation operation, Function<GatewayReply, List<Map<String, Object>>> lines, ProgressBar bar)
      throws InterruptedException {
    check();
    List<Callable<Boolean>> tasks = new ArrayList<>();
    for (String gateway : gateways) {
      tasks.add(
          () -> {
            GatewayReply reply = attempt(operation, gateway);
            bar.finish(gateway, () -> print(gateway, reply, lines));
            return reply.isConfirmed();
          });
    }
    ExecutorService workers = Executors.newFixedThreadPool(AT_ONCE);
    try {
      boolean allConfirmed = true;
      for (Future<Boolean> confirmed : workers.invokeAll(tasks)) {
        allConfirmed &= confirmed.get();
      }
      return allConfirmed ? 0 : 1;
    } catch (ExecutionException e) {
      throw new IllegalStateException(e);
    } finally {
      workers.shutdownNow();
    }
  }

  private GatewayReply attempt(Operation operation, String gateway) throws InterruptedException {
    try (ResumingClient client =
        ResumingClient.connect(options, gateway, Duration.ofSeconds(timeout))) {
      return operation.runOn(gateway, client);
    } catch (Failure e) {
      return GatewayReply.failed(String.valueOf(e.getMessage()));
    }
  }

  private static void print(
      String gateway, GatewayReply reply, Function<GatewayReply, List<Map<String, Object>>> lines) {
    for (Map<String, Object> fields :
        reply.isConfirmed() ? lines.apply(reply) : List.of(reply.toPlain())) {
      Map<String, Object> line = new LinkedHashMap<>(Map.of("gateway", gateway));
      fields.forEach(line::putIfAbsent);
      System.out.writeBytes(Json.bytes(line));
      System.out.println();
    }
    if (!reply.isConfirmed()) {
      System.err.println("navgate: " + gateway + ": " + reply.error().replaceAll("\\p{Cc}", " "));
    }
  }
}
