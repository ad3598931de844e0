package navgate.commands.internal;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import navgate.api.command.GatewayCommands;
import navgate.api.command.Receivers;
import navgate.commands.Requests;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Gives the {@link Switchboard} its threads, its file and the commands of other bundles. */
@Component
public final class RequestService implements Requests {
  private static final int MAX_WAITING_GATEWAY_COMMANDS = 16;

  private final List<GatewayCommands> providers = new CopyOnWriteArrayList<>();
  private final ExecutorService clerk = onDemand("navgate-requests", Integer.MAX_VALUE);
  private final ExecutorService gatewayWorker =
      onDemand("navgate-gateway-commands", MAX_WAITING_GATEWAY_COMMANDS);
  private final Switchboard switchboard;

  @Activate
  public RequestService(@Reference Receivers receivers) {
    Journal journal = new Journal(receivers.dataDirectory().resolve("requests.jsonl"));
    switchboard =
        new Switchboard(
            receivers, new GatewayDesk(providers), journal, clerk, gatewayWorker, System::nanoTime);
  }

  @Deactivate
  void deactivate() {
    gatewayWorker.shutdownNow();
    clerk.shutdown();
  }

  @Override
  public void handle(
      String receiver, byte[] json, boolean retained, Consumer<Map<String, Object>> reply) {
    switchboard.handle(receiver, json, retained, reply);
  }

  @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
  void addProvider(GatewayCommands provider) {
    providers.add(provider);
  }

  void removeProvider(GatewayCommands provider) {
    providers.remove(provider);
  }

  /** One thread, which exists only while there is work. */
  private static ExecutorService onDemand(String name, int capacity) {
    ThreadPoolExecutor executor =
        new ThreadPoolExecutor(
            1,
            1,
            1,
            TimeUnit.MINUTES,
            new LinkedBlockingQueue<>(capacity),
            task -> new Thread(task, name));
    executor.allowCoreThreadTimeOut(true);
    return executor;
  }
}
