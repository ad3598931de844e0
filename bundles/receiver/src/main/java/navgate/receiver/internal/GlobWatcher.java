package navgate.receiver.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import navgate.api.settings.Names;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Runs a receiver for each port that a glob matches, as ports come and go. */
final class GlobWatcher implements Running {
  private static final Logger LOG = LoggerFactory.getLogger("receiver");
  private static final int MAX_PORTS = 64;
  private static final long POLL_MILLIS = 250;

  private final Glob glob;
  private final ReceiverConfig config;
  private final Gateway gateway;
  private final Map<Path, Running> receivers = new HashMap<>();
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(task -> new Thread(task, "navgate-glob"));
  private final ScheduledFuture<?> polling;
  private boolean closed;
  private boolean warned;

  GlobWatcher(Glob glob, ReceiverConfig config, Gateway gateway) {
    this.glob = glob;
    this.config = config;
    this.gateway = gateway;
    LOG.info("watching for ports that match {}", config.port());
    // The first look waits until the ports that have a name of their own are known.
    polling =
        timer.scheduleWithFixedDelay(this::poll, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
  }

  private synchronized void poll() {
    if (closed) {
      return;
    }
    Set<Path> matches = glob.matches();
    matches.removeIf(gateway.roster::isNamedElsewhere);
    for (Path port : List.copyOf(receivers.keySet())) {
      if (!matches.contains(port)) {
        Objects.requireNonNull(receivers.remove(port)).close();
      }
    }
    matches.removeAll(receivers.keySet());
    for (Path port : matches) {
      if (receivers.size() < MAX_PORTS) {
        ReceiverSpec spec =
            new ReceiverSpec(Names.ofPort(port.toString()), port.toString(), false, config);
        gateway.roster.start(spec).ifPresent(receiver -> receivers.put(port, receiver));
      } else if (!warned) {
        warned = true;
        LOG.warn("{} matches over {} ports; the rest are left alone", config.port(), MAX_PORTS);
      }
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    polling.cancel(false);
    timer.shutdown();
    receivers.values().forEach(Running::close);
  }
}
